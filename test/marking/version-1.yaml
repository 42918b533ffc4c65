# A cases file as version 1 of the format allowed it. Never edit this: it must go on meaning what it did.
- name: five
  args: [5]
  output: 120
- name: text stays as typed
  args: 123456789012345678901234567890 -007
  output: 120.000000
- name: sorts
  run: sort([3, 1, 2])
  output: &sorted "[1, 2, 3]"
- run: [x = 1, x]
  output: *sorted
- name: reads
  input: "3\n"
  files: { data.txt: "a b" }
  error: division by zero
- output: |
    null
    true
- args: [1, 2]
  output:
  error:
