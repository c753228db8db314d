import { Option } from "commander";

export function fromOption(): Option {
  return new Option("--from <syntax>", "the source's syntax (default: its marker comment, or python)");
}

/** The first format is the default. */
export function formatOption(...formats: string[]): Option {
  return new Option("--format <format>", "the form of the result").choices(formats).default(formats[0]);
}
