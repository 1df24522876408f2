just = { $value }
count-changes = { $count ->
    [one] { $count } зміна
    [few] { $count } зміни
   *[other] { $count } змін
}
