just = { $value }
count-changes = { $count ->
    [one] { $count } change
   *[other] { $count } changes
}
cancel = Cancel
close = Close
dismiss = Dismiss
storage-full = The browser’s storage for this page is full.
storage-blocked = The browser does not let this page store anything.
file-unreadable = { $name } could not be read. Check that it is a file and that it is still there.
line-speed = Speed, bit/s
line-format = Format
date-time = { $year }-{ $month }-{ $day } { $time }
