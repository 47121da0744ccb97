"""What programmers, puzzlers and students ask, by kind, with no regard for what upc finds easy."""

from . import alignment, bits, calendars, checks, clocks, coins, congruences, digits
from . import hashes, networks, searches, sums

KINDS = {
    "calendars": calendars.QUESTIONS,
    "clocks and cron": clocks.QUESTIONS,
    "ports and addresses": networks.QUESTIONS,
    "hashes": hashes.QUESTIONS,
    "alignment": alignment.QUESTIONS,
    "bit fields": bits.QUESTIONS,
    "check digits": checks.QUESTIONS,
    "coins and stamps": coins.QUESTIONS,
    "sums of sets": sums.QUESTIONS,
    "congruences": congruences.QUESTIONS,
    "digit puzzles": digits.QUESTIONS,
    "cryptarithms": searches.CRYPTARITHMS,
    "searches": searches.QUESTIONS,
}
