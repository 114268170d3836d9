#!/bin/sh
# An external algorithm on PARI/GP. gp takes no arguments for a script, so they go by the environment.
#   npx multipoint fuzz --external pari=examples/pari.sh -a pari
RING=$1 POLYNOMIAL=$2 POINTS=$3 exec gp -q -f -D parisizemax=1G -D debugmem=0 "$(dirname "$0")/pari.gp" </dev/null
