"""Which keys land where."""

import itertools

from question import Question, counted, finite, scanned, three_ways, value_of

LETTERS = range(ord("a"), ord("z") + 1)

QUESTIONS = [
    Question(
        "keys in the first of 16 buckets by Knuth's multiplier",
        lambda: finite(n for n in range(10**6) if (n * 2654435761 & 0xFFFFFFFF) >> 28 == 0),
        {
            "inline": "n < 10^6 and n * 2654435761 % 2^32 < 2^28",
            "shift": "n < 10^6 and n * 2654435761 / 2^28 % 16 == 0",
            "q and r": "exists q, r: n < 10^6 and 2654435761*n == 2^32*q + r and r < 2^28",
        },
    ),
    Question(
        "three letters whose hash by 31 is 0 modulo 64",
        lambda: finite(
            value_of(word, 256)
            for word in itertools.product(LETTERS, repeat=3)
            if value_of(word, 31) % 64 == 0
        ),
        three_ways(
            3,
            lambda s: " and ".join(f"97 <= {letter} <= 122" for letter in s)
            + f" and (31 * (31 * {s[0]} + {s[1]}) + {s[2]}) % 64 == 0",
            256,
        ),
    ),
    Question(
        "keys in one bucket of a universal hash",
        lambda: scanned(10**5, lambda n: (613 * n + 271) % 1009 % 16 == 3),
        {
            "inline": "(613*n + 271) % 1009 % 16 == 3",
            "predicate": "def hash(x, h) = h == (613*x + 271) % 1009; "
            "exists h: hash(n, h) and h % 16 == 3",
            "q and r": "exists q, k: 613*n + 271 == 1009*q + 16*k + 3 and 16*k + 3 < 1009",
        },
    ),
    Question(
        "keys that stay when 48 shards become 50",
        lambda: scanned(10**5, lambda n: n % 48 == n % 50),
        {
            "inline": "n % 48 == n % 50",
            "q and r": "exists p, q, r: n == 48*p + r and n == 50*q + r and r < 48",
        },
    ),
    Question(
        "16-bit seeds from which rand() first throws a six",
        lambda: finite(
            n for n in range(2**16) if ((1103515245 * n + 12345) >> 16 & 32767) % 6 == 5
        ),
        {
            "inline": "n < 2^16 and (1103515245*n + 12345) / 65536 % 32768 % 6 == 5",
            "predicate": "def next(x, y) = y == (1103515245*x + 12345) % 2^31; "
            "n < 2^16 and exists s: next(n, s) and s / 2^16 % 6 == 5",
        },
    ),
    Question(
        "words whose bytes add up to 0",
        lambda: counted(
            2**33, 256**3, lambda n: n < 2**32 and sum(n.to_bytes(4, "big")) % 256 == 0
        ),
        {
            "short": "n < 2^32 and "
            "(n / 2^24 + n / 2^16 % 256 + n / 2^8 % 256 + n % 256) % 256 == 0",
            **three_ways(4, lambda b: f"({' + '.join(b)}) % 256 == 0", 256),
        },
    ),
    Question(
        "three bytes with both of Fletcher's sums 0",
        lambda: finite(
            value_of((a, b, c), 256)
            for a, b in itertools.product(range(256), repeat=2)
            for c in range(-(a + b) % 255, 256, 255)
            if sum(itertools.accumulate((a, b, c))) % 255 == 0
        ),
        three_ways(
            3,
            lambda b: f"({' + '.join(b)}) % 255 == 0 and (3*{b[0]} + 2*{b[1]} + {b[2]}) % 255 == 0",
            256,
        ),
    ),
]
