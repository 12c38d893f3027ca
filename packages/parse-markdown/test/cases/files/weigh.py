import scales
# --8<-- [start:sum]
kilos = 5 + 7
# --8<-- [end:sum]
print(kilos)
