"""Ports, and addresses as integers."""

from ipaddress import IPv4Address, IPv4Network

from question import Question, counted, fields, finite, listed, three_ways

PRIVATE = [IPv4Network(block) for block in ("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16")]
TAKEN = [3306, 5432, 6379, 8080, 8443, 27017]
BITS = fields(32, 2)

QUESTIONS = [
    Question(
        "free pairs of ports",
        lambda: finite(p for p in range(1024, 49152, 2) if not {p, p + 1} & set(TAKEN)),
        {
            "inline": f"1024 <= n < 49152 and n % 2 == 0 and n not in {listed(TAKEN)} and "
            f"n + 1 not in {listed(TAKEN)}",
            "forall": f"set free = {{1024..49151}} \\ {listed(TAKEN)}; "
            "n % 2 == 0 and forall k < 2: n + k in free",
            "set algebra": f"set free = {{1024..49151}} \\ {listed(TAKEN)}; "
            "free & (free - 1) & 2 * {0..}",
        },
    ),
    Question(
        "ports of 40 hosts with 8 services each",
        lambda: finite(
            20000 + 1000 * h + 10 * s + t for h in range(40) for s in range(8) for t in (0, 3)
        ),
        {
            "inline": "20 <= n / 1000 < 60 and n % 1000 / 10 < 8 and n % 10 in {0, 3}",
            "exists": "exists host < 40: exists service < 8: exists tls < 2: "
            "n == 20000 + 1000*host + 10*service + 3*tls",
            "set algebra": "1000 * {0..39} + 10 * {0..7} + {0, 3} + 20000",
        },
    ),
    Question(
        "private IPv4 addresses",
        lambda: counted(
            2**33,
            sum(block.num_addresses for block in PRIVATE),
            lambda n: n < 2**32 and any(IPv4Address(n) in block for block in PRIVATE),
            least=10 << 24,
        ),
        {
            "prefixes": "n / 2^24 == 10 or n / 2^20 == 0xAC1 or n / 2^16 == 0xC0A8",
            **three_ways(
                4,
                lambda o: f"({o[0]} == 10 or {o[0]} == 172 and 16 <= {o[1]} <= 31 or "
                f"{o[0]} == 192 and {o[1]} == 168)",
                256,
            ),
            "pattern": "base 16; /a.{6}|ac1.{5}|c0a8.{4}/",
        },
    ),
    Question(
        "hosts in the /26 subnets of 10.20.0.0/16",
        lambda: finite(
            int(host)
            for subnet in IPv4Network("10.20.0.0/16").subnets(new_prefix=26)
            for host in subnet.hosts()
        ),
        {
            "inline": "n / 2^16 == 10 * 256 + 20 and n % 64 != 0 and n % 64 != 63",
            "exists": "exists subnet < 1024: exists host in {1..62}: "
            "n == 0x0A140000 + 64*subnet + host",
            "set algebra": "64 * {0..1023} + {1..62} + 0x0A140000",
        },
    ),
    Question(
        "netmasks",
        lambda: finite(int(IPv4Network((0, length)).netmask) for length in range(33)),
        {
            "bits": f"n < 2^32 and {' >= '.join(BITS)}",
            "powers": f"2^32 - n in {listed(2**k for k in range(33))}",
            "pattern": "base 2; /1+0*/ & /.{32}/ | {0}",
        },
    ),
    Question(
        "addresses whose first and last bytes are equal",
        lambda: counted(2**33, 256**3, lambda n: n >> 24 == n & 255),
        {
            "short": "n < 2^32 and n % 256 == n / 2^24",
            **three_ways(4, lambda o: f"{o[0]} == {o[3]}", 256),
        },
    ),
    Question(
        "locally administered unicast MAC addresses",
        lambda: counted(2**49, 2**46, lambda n: n < 2**48 and n >> 40 & 3 == 2, least=2 << 40),
        {
            "inline": "n < 2^48 and n / 2^40 % 2 == 0 and n / 2^41 % 2 == 1",
            "q and r": "exists first < 256: exists rest < 2^40: "
            "n == 2^40*first + rest and first % 4 == 2",
            "pattern": "base 16; padded /.[26ae].{10}/",
        },
    ),
]
