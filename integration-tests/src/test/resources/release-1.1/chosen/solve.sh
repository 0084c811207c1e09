printf 'slip,force\n0,0\n1,%s\n' "$1" > path.csv
