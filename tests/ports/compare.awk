# Compares a listing of solve_cases.cpp with the one in the file `expected`. Only the coordinates and times of
# nodes may differ, by 1e-11 of their size plus that of the input vertices listed so far.
function size(value) { return value < 0 ? -value : value }
function fail(why) {
  printf "%s: %s\n  expected: %s\n  found:    %s\n", name, why, line, $0
  failed = 1
  exit 1
}
{
  if ((getline line < expected) <= 0) fail("the listing is too long")
  split(line, other)
  if ($1 == "case") { name = $0; ++cases; extent = 0 }
  own = size(other[2]) + size(other[3]) + size(other[4])
  if ($1 == "vertex" && own > extent) extent = own
  if ($1 != "node" || other[1] != "node") {
    if ($0 != line) fail("another skeleton")
    next
  }
  if (size($2 - other[2]) + size($3 - other[3]) + size($4 - other[4]) > 1e-11 * (own + extent)) fail("a node has moved")
}
END {
  if (failed) exit 1
  if (cases == 0 || (getline line < expected) > 0) fail("the listing is too short")
  print cases " cases agree"
}
