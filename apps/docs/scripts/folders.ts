import { fileURLToPath } from "node:url";

export const repository: string = fileURLToPath(new URL("../../..", import.meta.url));
export const siteFolder: string = fileURLToPath(new URL("../dist", import.meta.url));
