const babel = (versions: { core: string; cli: string; typescript: string; decorators: string; fields: string }) => ({
  '@babel/core': versions.core,
  '@babel/cli': versions.cli,
  '@babel/preset-typescript': versions.typescript,
  '@babel/plugin-proposal-decorators': versions.decorators,
  '@babel/plugin-transform-class-properties': versions.fields,
});

const BABEL_FOR_ROLLDOWN = {
  '@rolldown/plugin-babel': '0.3.2',
  '@babel/core': '8.1.9',
  '@babel/plugin-transform-typescript': '8.1.8',
  '@babel/plugin-proposal-decorators': '8.1.7',
};

/** The packages of each toolchain. The first one's version is the toolchain's, as docs/how-to/set-up-a-compiler.md has it. */
export const TOOLCHAINS = {
  node20: { title: 'Node', packages: { node: '20.20.2' } },
  firstNode22: { title: 'Node', packages: { node: '22.13.0' } },
  node22: { title: 'Node', packages: { node: '22.23.3' } },
  node24: { title: 'Node', packages: { node: '24.21.0' } },
  bun: { title: 'Bun', packages: { bun: '1.5.0' } },
  deno: { title: 'Deno', packages: { deno: '2.9.6' } },
  typescript5: { title: 'TypeScript', packages: { typescript: '5.9.3' } },
  typescript6: { title: 'TypeScript', packages: { typescript: '6.0.3' } },
  typescript7: { title: 'TypeScript', packages: { typescript: '7.1.2' } },
  nodeTypes: { title: '@types/node', packages: { '@types/node': '20.19.43' } },
  tsx: { title: 'tsx', packages: { tsx: '4.23.16' } },
  swc: { title: 'swc', packages: { '@swc/core': '1.16.31', '@swc/cli': '0.8.2' } },
  babel7: {
    title: 'Babel',
    packages: babel({
      core: '7.29.21',
      cli: '7.29.20',
      typescript: '7.29.17',
      decorators: '7.29.17',
      fields: '7.29.17',
    }),
  },
  babel8: {
    title: 'Babel',
    packages: babel({ core: '8.1.9', cli: '8.1.8', typescript: '8.1.8', decorators: '8.1.7', fields: '8.1.5' }),
  },
  esbuild: { title: 'esbuild', packages: { esbuild: '0.28.2' } },
  vite: { title: 'Vite', packages: { vite: '8.4.6' } },
  tsdown: { title: 'tsdown', packages: { tsdown: '0.23.9', ...BABEL_FOR_ROLLDOWN } },
  vitest: { title: 'vitest', packages: { vitest: '5.1.2', vite: '8.4.6', 'vite-node': '6.0.0' } },
  jest: { title: 'jest', packages: { jest: '30.5.2' } },
  ava: { title: 'ava', packages: { ava: '7.0.0' } },
  mocha: { title: 'mocha', packages: { mocha: '12.0.3' } },
  yarn: { title: 'Yarn', packages: { '@yarnpkg/cli-dist': '4.18.1' } },
  commander: { title: 'commander', packages: { commander: '15.1.0', '@commander-js/extra-typings': '15.1.0' } },
  containers: {
    title: 'NestJS',
    packages: {
      '@nestjs/core': '11.2.14',
      '@nestjs/common': '11.2.14',
      tsyringe: '4.10.0',
      rxjs: '7.8.2',
      'reflect-metadata': '0.2.2',
    },
  },
} satisfies Record<string, { title: string; packages: Record<string, string> }>;

export type Toolchain = keyof typeof TOOLCHAINS;

/** Such as `Node 20.20.2`. */
export function titleOf(toolchain: Toolchain): string {
  const { title, packages } = TOOLCHAINS[toolchain];
  return `${title} ${Object.values(packages)[0]}`;
}
