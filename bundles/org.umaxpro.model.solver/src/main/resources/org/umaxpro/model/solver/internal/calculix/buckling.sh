# Solves a CalculiX job, and then its *BUCKLE steps again under loads that are scaled for a first
# factor near 1000: CalculiX misses factors under 0.5, and is imprecise for large ones.
# Usage: sh THIS ccx -i JOB
solver=$1
job=$3
"$@" || exit

# settle NAME TABLE SCALABLE ACCURATE
#   Solves NAME.unscaled as NAME.inp until the first factor of that buckling table is in range.
#   The last two say, by 1 or 0, whether the load can be scaled and the job was accurate enough.
settle() {
  dat=$job.dat
  scale=1.000E+00
  accurate=$4
  for attempt in 1 2 3 4 5 6; do
    next=$(LC_ALL=C awk -v table="$2" -v scalable="$3" -v scale="$scale" '
      /B U C K L I N G/ { seen++ }
      seen == table && NF == 2 && $1 == "1" {
        sub(/,/, ".", $2)
        factor = $2 < 0 ? -$2 : $2 + 0
        if (scalable == 1 && factor > 0 && (factor < 100 || factor > 10000)) scale *= factor / 1000
        printf "%.3E", scale
        exit
      }' "$dat") || exit
    if [ -z "$next" ] || { [ "$next" = "$scale" ] && [ "$accurate" = 1 ]; }; then
      break
    fi
    scale=$next
    LC_ALL=C awk -F '\t' -v scale="$scale" '
      NR == 1 { print "** The load of the last step is scaled by " scale }
      $1 != "**" { print; next }
      {
        for (i = 2; i <= NF; i++) printf (i % 2 ? "%.12E" : "%s"), (i % 2 ? $i * scale : $i)
        print ""
      }' "$1.unscaled" >"$1.inp" || exit
    if [ -f "$job.rin" ]; then
      cp "$job.rin" "$1.rin" || exit
    fi
    dat=$1.dat
    rm -f "$dat"
    "$solver" -i "$1" || exit
    accurate=1
  done
  rm -f "$1.unscaled" "$1.frd" "$1.rin" "$1.rout"
}

