"""Make MARC 21 records that differ from one another as a catalogue's do.

Titles, names and notes are new each time, and subjects are drawn unevenly from a large pool, so a
cache gains no more here than on real data. The size, about 2 kB, is that of full library records.

    python -m benchmarks.generate COUNT OUTPUT.mrc
"""

import random
import sys
from collections.abc import Iterator
from pathlib import Path
from string import ascii_lowercase

from marcwalk.formats import make_writer
from marcwalk.record import DELIMITER, Record

SYLLABLES = [a + b for a in "bcdfglmnprstv" for b in ("a", "e", "i", "o", "u", "an", "er", "is")]
ACCENTED = ["é", "ü", "ñ", "č", "ø"]
AREAS = ["n-us---", "e-fr---", "e-gx---", "e-uk---", "n-cn-qu", "a-ja---", "s-bl---", "f-ua---"]
AREAS += ["n-us-md", "n-us-ca", "e-it---", "a-cc---", "u-at---", "mm-----", "ea-----", "e-xv---"]
ODD_AREAS = ["$aN-US---", "$ae-fr", "$ae-ur-ru", "$aEurope", "$cXA-DE", "$be-xr-pg$2czenas"]
PLACES = [("nyu", "New York"), ("enk", "London"), ("fr ", "Paris"), ("dcu", "Washington, D.C.")]
LANGUAGES = ["eng", "eng", "eng", "fre", "ger", "spa"]
ROLES = ["author", "editor", "translator", "illustrator", "compiler"]
FORMS = ["Periodicals", "Statistics", "Maps", "Congresses", "Bibliography"]


class Cataloguer:
    def __init__(self, seed: int, odd_share: float) -> None:
        self.random = random.Random(seed)
        self.odd_share = odd_share
        self.vocabulary = [self._coin_word() for _ in range(40_000)]
        self.subjects = [self.phrase(1, 3) for _ in range(50_000)]

    def _coin_word(self) -> str:
        word = "".join(self.random.choices(SYLLABLES, k=self.random.randint(1, 4)))
        return word + self.random.choice(ACCENTED) if self.chance(0.01) else word

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def times(self, least: int, most: int) -> range:
        return range(self.random.randint(least, most))

    def phrase(self, least: int, most: int) -> str:
        count = self.random.randint(least, most)
        return " ".join(self.random.choices(self.vocabulary, k=count)).capitalize()

    def subject(self) -> str:
        return self.subjects[int(len(self.subjects) * self.random.random() ** 4)]

    def person(self) -> str:
        born = self.random.randint(1800, 1950)
        dates = f"$d{born}-{born + self.random.randint(30, 70)}," if self.chance(0.5) else ""
        return f"1 $a{self.phrase(1, 1)}, {self.phrase(1, 2)},{dates}$e{self.random.choice(ROLES)}."

    def record(self, number: int) -> Record:
        serial, year = self.chance(0.15), self.random.randint(1900, 2024)
        country, city = self.random.choice(PLACES)
        fields = [
            *self.codes(number, year, country, serial),
            *self.description(year, city, serial),
            *self.access_points(number),
        ]
        fields.sort(key=lambda field: field[0])
        if self.odd_share:
            fields = [(tag, self.sometimes_odd(tag, text)) for tag, text in fields]
        leader = f"00000na{'s' if serial else 'm'} a2200000 i 4500"
        return Record(leader, [(tag, text.replace("$", DELIMITER)) for tag, text in fields])

    def sometimes_odd(self, tag: str, text: str) -> str:
        """Stray subfields and codes give a catalogue no end of shapes, and so fill every cache."""
        pick = self.random.choice
        if tag == "008" and self.chance(5 * self.odd_share):
            at = self.random.randint(18, 34)
            return text[:at] + pick(ascii_lowercase) + text[at + 1 :]
        if tag >= "010" and self.chance(self.odd_share):
            strays = (f"${pick(ascii_lowercase)}{self.phrase(1, 2)}" for _ in self.times(1, 3))
            return text + "".join(strays)
        return text

    def codes(
        self, number: int, year: int, country: str, serial: bool
    ) -> Iterator[tuple[str, str]]:
        pick, digits = self.random.choice, self.random.randint
        day = f"{digits(0, 24):02}{digits(1, 12):02}{digits(1, 28):02}"
        dates = f"c{year}9999" if serial else f"s{year}    "
        coded = f"{pick('amq')}r p      {pick(' f')}0   a0"
        if not serial:
            coded = f"{pick(' a')}    {pick(' o')}{pick(' bs')}   {pick(' f')}00{pick('01')} 0 "
        yield "001", f"gen{number:09}"
        yield "005", f"20{day}{digits(0, 23):02}{digits(0, 59):02}00.0"
        yield "008", f"{day}{dates}{country}{coded}{pick(LANGUAGES)} d"
        yield "010", f"  $a  {year}{digits(0, 999_999):06}"
        if serial:
            yield "022", f"0 $a{digits(0, 9999):04}-{digits(0, 9999):04}"
        else:
            yield "020", f"  $a978{digits(0, 10**10 - 1):010}$q(paperback)"
        yield "035", f"  $a(XxGen){digits(1, 10**9)}"
        modifiers = "".join(f"$d{pick(SYLLABLES).upper()}" for _ in self.times(0, 4))
        yield "040", f"  $aXxGen$beng$erda$cXxGen{modifiers}"
        if self.chance(0.3):
            yield "042", "  $apcc"
        if self.chance(0.75):
            areas = "".join(
                f"$a{area}" for area in self.random.sample(AREAS, pick((1, 1, 1, 2, 3)))
            )
            yield "043", "  " + (pick(ODD_AREAS) if self.chance(0.03) else areas)
        if self.chance(0.05):
            yield "045", f"  $a{pick('uvw')}{digits(0, 9)}x{digits(0, 9)}"
        yield "050", f"00$a{pick('DGHKQ')}{digits(1, 9999)}$b.{pick('ABC')}{digits(1, 99)} {year}"
        yield "082", f"04$a{digits(0, 999):03}.{digits(1, 9999)}$223"

    def description(self, year: int, city: str, serial: bool) -> Iterator[tuple[str, str]]:
        digits = self.random.randint
        start = "14$aThe " if self.chance(0.2) else "10$a"
        subtitle = f" :$b{self.phrase(3, 12).lower()}" if self.chance(0.6) else ""
        yield "245", f"{start}{self.phrase(2, 8)}{subtitle} /$cby {self.phrase(2, 6)}."
        if self.chance(0.3):
            yield "246", f"3 $a{self.phrase(2, 7)}"
        if self.chance(0.15):
            yield "250", f"  $a{digits(4, 12)}th edition."
        imprint = f"$a{city} :$b{self.phrase(1, 4)},$c{year}."
        yield ("264", f" 1{imprint}") if self.chance(0.6) else ("260", f"  {imprint}")
        yield "300", f"  $a{digits(8, 900)} pages :$billustrations ;$c{digits(18, 32)} cm"
        if serial:
            yield "310", "  $aQuarterly"
            yield "362", f"0 $aVol. 1, no. 1 ({year})-"
        yield "336", "  $atext$btxt$2rdacontent"
        yield "337", "  $aunmediated$bn$2rdamedia"
        yield "338", "  $avolume$bnc$2rdacarrier"
        if self.chance(0.35):
            series = f"$a{self.subject()} ;$vno. {digits(1, 400)}"
            yield "490", f"1 {series}"
            yield "830", f" 0{series}."
        for _ in self.times(0, 4):
            yield "500", f"  $a{self.phrase(4, 18)}."
        if self.chance(0.4):
            yield "504", f"  $aIncludes bibliographical references (pages {digits(8, 900)}-)."
        if self.chance(0.3):
            yield "520", f"  $a{self.phrase(30, 110)}."
        if self.chance(0.3):
            yield "588", f"0 $aDescription based on {self.phrase(3, 8).lower()}."

    def access_points(self, number: int) -> Iterator[tuple[str, str]]:
        digits = self.random.randint
        yield ("100", self.person()) if self.chance(0.7) else ("110", f"2 $a{self.subject()}.")
        for _ in self.times(1, 6):
            divisions = "".join(f"${code}{self.subject()}" for code in "xz" if self.chance(0.5))
            form = f"$v{self.random.choice(FORMS)}" if self.chance(0.2) else ""
            yield "650", f" 0$a{self.subject()}{divisions}{form}."
        for _ in self.times(0, 2):
            yield "650", f" 7$a{self.subject()}.$2fast$0(XxGen)fst{digits(1, 10**7):08}"
        if self.chance(0.3):
            yield "651", f" 0$a{self.subject()}$xHistory$y{digits(15, 20)}th century."
        for _ in self.times(0, 2):
            yield "700", self.person()
        if self.chance(0.5):
            yield "710", f"2 $a{self.subject()}.$b{self.phrase(2, 5)},$eissuing body."
        if self.chance(0.4):
            yield "776", f"08$iOnline version:$t{self.phrase(2, 8)}$w(XxGen){digits(1, 10**9)}"
        for _ in self.times(0, 2):
            yield "856", f"40$uhttps://example.org/{digits(1, 10**9)}/{number}.pdf"
        for _ in self.times(1, 3):
            yield (
                "952",
                f"  $aMAIN$o{digits(1, 999)} {self.phrase(1, 1)}$p39{digits(1, 10**12):012}",
            )


def generate(count: int, path: Path, seed: int = 1, odd_share: float = 0) -> None:
    cataloguer, writer = Cataloguer(seed, odd_share), make_writer("iso2709")
    with path.open("wb") as file:
        for number in range(1, count + 1):
            file.write(writer.encode(cataloguer.record(number), "marc21", "bibliographic", []))


if __name__ == "__main__":
    generate(int(sys.argv[1]), Path(sys.argv[2]))
