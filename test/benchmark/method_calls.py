"""The calls that run-time-cost.ts translates into each proposal and times."""


class Counter:
    def __init__(self) -> None:
        self.total = 0
        self.step = 1

    def rest(self) -> None:
        pass

    def ahead(self, turns: int) -> int:
        return self.total + self.step * turns

    def __len__(self) -> int:
        return 1


def loop(counter: Counter, turns: range) -> None:
    for _turn in turns:
        pass


def empty(counter: Counter, turns: range) -> None:
    for _turn in turns:
        counter.rest()


def attributes(counter: Counter, turns: range) -> None:
    for _turn in turns:
        counter.ahead(2)


def special(counter: Counter, turns: range) -> None:
    for _turn in turns:
        len(counter)
