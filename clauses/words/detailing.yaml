# How drawings and problems are read where they leave a size of a joint unsaid. All of it is practice; sizes are in mm.

# The widest leg of an angle that has one line of bolts.
narrow leg: 100
# The widest edge, in bolt diameters, that is a plain detailing distance and so serves for the end too.
widest edge: 2.5
# An effective length factor that is no more than this tells of a brace between a column's ends.
braced factor: 0.6
# A "bearing stress" on a base above this, in MPa, may be the steel's.
strongest bed: 40
# A distance that a cure offers is rounded to this.
step: 5
# A factored udl is taken for the total of the dead and live loads beside it if it is within these shares of their factored sum.
least share of total: 0.966
greatest share of total: 1.004
