"""Interval arithmetic, with methods that some proposals cannot say."""


class Interval:
    def __init__(self, low, high):
        self.low, self.high = sorted((low, high))

    @classmethod
    def around(cls, middle, error):
        return cls(middle - error, middle + error)

    @staticmethod
    def spanning(values):
        return Interval(min(values), max(values))

    @property
    def width(self):
        return self.high - self.low

    def __iter__(self):
        yield self.low
        yield self.high

    def __add__(self, other):
        return Interval(self.low + other.low, self.high + other.high)

    # The receiver has another name, so it cannot be hidden.
    def __mul__(a, b):
        return Interval.spanning([x * y for x in a for y in b])

    def __contains__(self, value):
        return self.low <= value <= self.high

    # A plain method, which operator-def must tell from __float__.
    def float(self):
        return self.low + self.width / 2

    def __str__(self):
        return f"[{self.low:g}, {self.high:g}]"


class Measurement(Interval):
    def __init__(
        self,
        middle,
        error,
        unit,
    ):
        super().__init__(middle - error, middle + error)
        self.unit = unit

    def __str__(self):
        return f"{Interval.__str__(self)} {self.unit}"


side = Measurement(4, 0.5, "m")
area = side * Interval.around(10, 1)

print("side:", side)
print("two sides:", side + side)
print("area:", area, "or about", area.float())
print("could be 50:", 50 in area)
