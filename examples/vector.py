class Vector:
    def __init__(self, x, y):
        self.x = x
        self.y = y

    def __add__(self, other):
        x = self.x + other.x
        y = self.y + other.y
        return Vector(x, y)

    def show(self):
        print(self.x, self.y)

class Arrow(Vector):
    def show(self):
        print("to", end=" ")
        super().show()

a = Arrow(3, 4)
a.show()
(a + a).show()
