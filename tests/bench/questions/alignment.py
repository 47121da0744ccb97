"""Addresses and sizes against pages, lines and blocks."""

from question import Question, counted, scanned

QUESTIONS = [
    Question(
        "pages that start no huge page",
        lambda: counted(2**30, 2**18 - 2**9, lambda n: n & 0xFFF == 0 and n & 0x1FFFFF != 0),
        {
            "inline": "n % 4096 == 0 and n % 2^21 != 0",
            "rounding": "n / 4096 * 4096 == n and n / 2^21 * 2^21 < n",
            "exists": "exists huge, page: n == 2^21*huge + 4096*page and 0 < page < 512",
            "set algebra": r"4096 * {0..} \ 2^21 * {0..}",
        },
    ),
    Question(
        "addresses at which 24 bytes cross a cache line",
        lambda: scanned(10**4, lambda n: len({(n + k) >> 6 for k in range(24)}) > 1),
        {
            "offset": "n % 64 + 24 > 64",
            "lines": "n / 64 != (n + 23) / 64",
            "exists": "exists k in {1..23}: (n + k) % 64 == 0",
        },
    ),
    Question(
        "records of 56 bytes that cross a page",
        lambda: scanned(10**5, lambda n: (128 + 56 * n) >> 12 != (128 + 56 * n + 55) >> 12),
        {
            "inline": "(128 + 56*n) / 4096 != (128 + 56*n + 55) / 4096",
            "predicate": "def crosses(start, size) = start % 4096 + size > 4096; "
            "crosses(128 + 56*n, 56)",
            "exists": "exists page: 128 + 56*n < 4096*page < 128 + 56 * (n + 1)",
        },
    ),
    Question(
        "sizes that waste over a tenth in blocks of 4096",
        lambda: scanned(10**5, lambda n: 10 * (-n % 4096) > n),
        {
            "inline": "10 * ((n + 4095) / 4096 * 4096 - n) > n",
            "exists": "exists blocks, waste: n + waste == 4096*blocks and waste < 4096 and "
            "10*waste > n",
        },
    ),
    Question(
        "widths whose RGB rows need no padding to 256 bytes or to tiles of 48",
        lambda: scanned(10**5, lambda n: 3 * n % 256 == 0 and n % 48 == 0),
        {
            "inline": "(3*n + 255) / 256 * 256 == 3*n and (n + 47) / 48 * 48 == n",
            "exists": "exists lines, tiles: 3*n == 256*lines and n == 48*tiles",
        },
    ),
    Question(
        "the first 5 nanoseconds of a second",
        lambda: counted(10**12, 5 * 1000, lambda n: n % 10**9 < 5),
        {
            "inline": "n % 10^9 < 5",
            "q and r": "exists q, r: n == 10^9*q + r and r < 5",
            "set algebra": "10^9 * {0..} + {0..4}",
        },
        huge_in=(2, 16, 256),
    ),
    Question(
        "whole blocks of 100003",
        lambda: scanned(10**6, lambda n: n % 100003 == 0),
        {
            "inline": "n % 100003 == 0",
            "exists": "exists q: n == 100003*q",
            "q and r": "exists q, r: n == 100003*q + r and r < 1",
        },
        huge_in=(256,),
    ),
]
