# The task: an Alg that sums the digits of a number, with a Sub `last` that gives its last digit.
- name: one digit
  args: [7]
  output: 7
- name: zero
  args: [0]
  output: 0
- name: thirty digits
  args: [123456789012345678901234567890]
  output: 135
- name: the last digit
  run: last(2048)
  output: 8
