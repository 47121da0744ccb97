"""Fields of machine words."""

import math
import struct

from question import Question, counted, fields, finite, three_ways


def is_nan(n: int) -> bool:
    return n < 2**32 and math.isnan(struct.unpack(">f", n.to_bytes(4, "big"))[0])


QUESTIONS = [
    Question(
        "16-bit words with 8 bits set",
        lambda: finite(n for n in range(2**16) if f"{n:b}".count("1") == 8),
        {
            **three_ways(16, lambda bits: f"{' + '.join(bits)} == 8", 2),
            "Legendre": f"n < 2^16 and n - {' - '.join(f'n / {2**k}' for k in range(1, 16))} == 8",
            "pattern": "base 2; /(10*){8}/ & {0..65535}",
        },
    ),
    Question(
        "32-bit words of even parity",
        lambda: counted(2**33, 2**31, lambda n: n < 2**32 and f"{n:b}".count("1") % 2 == 0),
        {
            "sum": f"n < 2^32 and ({' + '.join(fields(32, 2))}) % 2 == 0",
            "xor": f"n < 2^32 and not ({' xor '.join(f'{bit} == 1' for bit in fields(32, 2))})",
            "pattern": "base 2; padded /(0|10*1)*/ & {0..2^32 - 1}",
        },
    ),
    Question(
        "greys in RGB565",
        lambda: finite(v << 11 | v << 6 | low << 5 | v for v in range(32) for low in (0, 1)),
        {
            "inline": "n < 2^16 and n / 2^11 == n % 32 and n / 32 % 64 / 2 == n % 32",
            "predicate": "def grey(r, g, b) = r == b and g / 2 == b; "
            "grey(n / 2^11, n / 32 % 64, n % 32)",
            "exists": "exists r, b < 32: exists g < 64: n == 2048*r + 32*g + b and r == b and "
            "g / 2 == b",
        },
    ),
    Question(
        "floats that are not numbers",
        lambda: counted(2**33, 2 * (2**23 - 1), is_nan, least=0x7F800000),
        {
            "inline": "n < 2^32 and n / 2^23 % 256 == 255 and n % 2^23 != 0",
            "magnitude": "n < 2^32 and n % 2^31 > 0x7F800000",
            "exists": "exists sign < 2: exists exponent < 256: exists fraction < 2^23: "
            "n == 2^31*sign + 2^23*exponent + fraction and exponent == 255 and fraction > 0",
        },
    ),
    Question(
        "RISC-V instructions that add a constant to a register in place",
        lambda: finite(k << 20 | r << 15 | r << 7 | 0x13 for k in range(4096) for r in range(32)),
        {
            "inline": "n < 2^32 and n % 128 == 0x13 and n / 2^12 % 8 == 0 and "
            "n / 2^7 % 32 == n / 2^15 % 32",
            "predicate": "def addi(op, rd, f, rs) = op == 0x13 and f == 0 and rd == rs; "
            "n < 2^32 and addi(n % 128, n / 2^7 % 32, n / 2^12 % 8, n / 2^15 % 32)",
            "exists": "exists k < 4096: exists r < 32: n == 2^20*k + 2^15*r + 2^7*r + 0x13",
        },
    ),
    Question(
        "five digits of packed BCD",
        lambda: finite(int(str(n), 16) for n in range(10**5)),
        {
            **three_ways(5, lambda nibbles: " and ".join(f"{x} <= 9" for x in nibbles), 16),
            "pattern": r"base 16; /\d{1,5}/",
        },
    ),
    Question(
        "three-byte sequences of UTF-8",
        lambda: finite(
            int.from_bytes(chr(code).encode(), "big")
            for code in range(0x800, 0x10000)
            if not 0xD800 <= code <= 0xDFFF
        ),
        {
            **three_ways(
                3,
                lambda b: f"{b[0]} / 16 == 14 and {b[1]} / 64 == 2 and {b[2]} / 64 == 2 and "
                f"({b[0]} != 0xE0 or {b[1]} >= 0xA0) and ({b[0]} != 0xED or {b[1]} < 0xA0)",
                256,
            ),
            "encoder": "exists c in {0x800..0xD7FF, 0xE000..0xFFFF}: "
            "n == 0xE08080 + 2^16 * (c / 4096) + 2^8 * (c / 64 % 64) + c % 64",
        },
    ),
    Question(
        "file modes that give no more to the group than the owner, or to others than the group",
        lambda: finite(n for n in range(0o1000) if (n & 0o77) & ~(n >> 3) == 0),
        {
            "inline": "n < 512 and "
            + " and ".join(f"n / {2**k} % 2 <= n / {2 ** (k + 3)} % 2" for k in range(6)),
            "predicate": "def within(x, y) = x % 2 <= y % 2 and x / 2 % 2 <= y / 2 % 2 and "
            "x / 4 <= y / 4; n < 512 and within(n % 8, n / 8 % 8) and within(n / 8 % 8, n / 64)",
        },
    ),
]
