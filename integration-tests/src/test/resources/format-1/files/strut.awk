# Reads "name value" lines, and prints Euler's buckling load.
{ value[$1] = $2 }
END {
  free = value["length"] * (value["ends"] == "fixed" ? 0.5 : 1)
  printf "critical load = %.9E N\n", atan2(0, -1) ^ 2 * value["modulus"] * value["inertia"] / free ^ 2
}
