import { spawnSync } from "node:child_process";
import { runPrograms } from "@selfsame/runner";
import { transpile } from "@selfsame/transpiler";
import { describe, expect, test } from "vitest";

// The embedded interpreter has no threads and cannot block on an event loop, so the fixtures cannot hold these.
const hasPython = spawnSync("python3", ["--version"]).status === 0;
if (!hasPython) console.warn("SKIPPED: the tests of the current instance in threads, tasks and modules need python3");

/** Runs a program that can import the given modules, each a pair of its syntax and its source. */
async function printed(from, source, modules = {}) {
  const others = Object.entries(modules).map(([name, [syntax, text]]) => ({
    name,
    ...transpile(text, { from: syntax }),
  }));
  const main = transpile(source, { from });
  const runtime = [
    ...main.runtime,
    ...others.flatMap(({ name, text, runtime }) => [{ name, source: text }, ...runtime]),
  ];
  const [{ stdout, stderr }] = await runPrograms([{ text: main.text, runtime }], { python: "python3" });
  return stdout + stderr;
}

describe.skipIf(!hasPython)("the current instance", () => {
  test.each([
    ["unified", "", ".name", "['a', 'b']\n"],
    ["member-function", "@memberFunction", "__.name", "['b', 'b']\n"],
  ])("under %s, when two threads are in a method at once", async (syntax, decorator, name, expected) => {
    const source = `
import threading
entered, barrier, seen = threading.Event(), threading.Barrier(2), []
class Worker:
    ${decorator}
    def work():
        entered.set()
        barrier.wait()
        seen.append(${name})
        barrier.wait()
a, b = Worker(), Worker()
a.name, b.name = "a", "b"
thread = threading.Thread(target=a.work)
thread.start()
entered.wait()
b.work()
thread.join()
print(sorted(seen))
`;
    expect(await printed(syntax, source)).toBe(expected);
  });

  test("is kept by each task, across awaits", async () => {
    const source = `
import asyncio, inspect
async def describe():
    await asyncio.sleep(0)
    return .name
class Worker:
    def __init__(name): .name = name
    async def work():
        await asyncio.sleep(0)
        return .name + await describe() + await asyncio.create_task(describe())
    async def __aenter__(): return .name
    async def __aexit__(*error): pass
async def main():
    async with Worker("c") as name:
        print(await asyncio.gather(Worker("a").work(), Worker("b").work()), name)
    try:
        await describe()
    except RuntimeError as error:
        print(type(error).__name__, inspect.iscoroutinefunction(Worker("d").work))
asyncio.run(main())
`;
    expect(await printed("unified", source)).toBe("['aaa', 'bbb'] c\nNoCurrentInstance True\n");
  });

  test("is shared by modules, and standard Python can use their classes", async () => {
    const modules = {
      shouting: [
        "unified",
        "def loud(function):\n    def wrapper(word): return function(word * 2)\n    return wrapper\n",
      ],
      naming: ["unified", "def name(): return .first\nclass Named:\n    def greet(word): return word + .first\n"],
      plain: [
        "python",
        `import naming
def double(x): return 2 * x
class Polite(naming.Named):
    def greet(self, word): return naming.Named.greet(self, word) + "?"
`,
      ],
    };
    const source = `
import naming, plain, shouting
class Person(plain.Polite):
    first = "Ada"
    name = naming.name
    double = plain.double
    @shouting.loud
    def greet(word): return plain.Polite.greet(word) + naming.name()
print(Person().name(), Person().double(4), Person().greet("hi "))
`;
    expect(await printed("unified", source, modules)).toBe("Ada 8 hi hi Ada?Ada\n");
  });
});
