just = { $value }
count-changes = { $count ->
    [one] { $count } change
   *[other] { $count } changes
}
