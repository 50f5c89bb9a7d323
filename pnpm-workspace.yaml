# A workspace named @slow/* has only slow checks, and only they install its libraries.
packages:
  - packages/*
  - apps/*
  - tools

# The tools need a newer Node than the packages do, so the workspace installs its own.
nodeVersion: 26.10.0

# For a git URL, pnpm installs in the package's folder, which must not fetch for all the others.
recursiveInstall: false

# Every workspace uses these, as if they were the root's.
publicHoistPattern:
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@changesets/cli"
  - dependency-cruiser
  - fast-check
  - knip
  - publint
  - turbo
  - vitest

# Or else an optional peer that one workspace has, such as jsdom, is fetched for all of them.
dedupePeerDependents: false

# With its optional peers, each workspace would get its own copy of Drizzle, whose types clash.
# Without them there is one, and it finds the drivers that are installed.
overrides:
  drizzle-orm>@electric-sql/pglite: "-"
  drizzle-orm>@libsql/client: "-"
  drizzle-orm>@neondatabase/serverless: "-"
  drizzle-orm>@types/better-sqlite3: "-"
  drizzle-orm>@types/pg: "-"
  drizzle-orm>better-sqlite3: "-"
  drizzle-orm>kysely: "-"
  drizzle-orm>mysql2: "-"
  drizzle-orm>pg: "-"
  drizzle-orm>postgres: "-"
  # It names TypeScript 5, and the recipes check it on ours.
  openapi-typescript>typescript:peer: ^6.0.0

allowBuilds:
  "@firebase/util": false
  "@prisma/engines": false
  esbuild: true
  node: true
  prisma: false
  protobufjs: false

catalog:
  "@date-fns/tz": 1.5.0
  "@date-fns/utc": 2.1.1
  "@js-temporal/polyfill": 0.5.1
  "@types/luxon": 3.7.6
  ajv: 8.20.0
  ajv-formats: 3.0.1
  arktype: 3.0.7
  date-fns: 4.4.0
  dayjs: 1.11.23
  drizzle-orm: 0.45.4
  luxon: 3.7.2
  moment: 2.31.0
  moment-timezone: 0.6.6
  temporal-polyfill: 1.0.9
  turbo: 2.11.14
  valibot: 1.6.0
  zod: 4.6.7

permissions:
  "@trpc/client":
    skills: false
  "@trpc/server":
    skills: false
  arktype:
    skills: false
  tsdown:
    skills: false
