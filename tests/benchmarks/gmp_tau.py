"""The peer of `capdip-gen tau --format csv`: steps the known general term with GMP."""

import sys

from gmpy2 import mpq

write = sys.stdout.write
write("nu,constant,epsilon\n")
central = mpq(1)
for nu in range(1, int(sys.argv[1]) + 1):
    central *= mpq((2 * nu - 1) ** 2, (2 * nu) ** 2)
    ratio = mpq(
        3 * (2 * nu + 1) * (32 * nu**2 - 19 * nu + 9),
        2 * (nu + 1) * (nu + 2) * (2 * nu - 3) * (2 * nu - 1),
    )
    write(f"{nu},{'-3/2' if nu == 1 else 0},{ratio * central!s}\n")
