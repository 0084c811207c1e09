while [ -e "$NOTES/hold-$1" ]; do sleep 0.05; done
echo "$1" >>"$NOTES/started"
echo "y = $1"
