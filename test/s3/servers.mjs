/** The S3 servers that `s3Store` is tested on. Each starts empty on loopback, and gives `{ config, stop }`. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort, startProcess } from '../../e2e/support/process.mjs'
import { findOnPath } from '../../scripts/shell.mjs'

const credentials = { accessKeyId: 'withform', secretAccessKey: 'withform-test' }

export const servers = {
  MinIO: () =>
    start('minio', (folder, port) => ({
      args: ['server', folder, '--address', `127.0.0.1:${port}`],
      ready: /API: /,
      env: {
        MINIO_UPDATE: 'off',
        MINIO_BROWSER: 'off',
        MINIO_ROOT_USER: credentials.accessKeyId,
        MINIO_ROOT_PASSWORD: credentials.secretAccessKey,
      },
    })),

  SeaweedFS: () =>
    start('weed', async (folder, port) => {
      const keys = { accessKey: credentials.accessKeyId, secretKey: credentials.secretAccessKey }
      const identities = [{ name: 'test', credentials: [keys], actions: ['Admin', 'Read', 'Write', 'List'] }]
      writeFileSync(join(folder, 's3.json'), JSON.stringify({ identities }))
      const others = ['master.port', 'volume.port', 'filer.port']
      const ports = new Set([port])
      const flags = [...others, ...[...others, 's3.port'].map((flag) => `${flag}.grpc`)]
      while (ports.size <= flags.length) ports.add(await freePort())
      return {
        args: [
          'server',
          '-s3',
          `-dir=${folder}`,
          '-ip=127.0.0.1',
          '-ip.bind=127.0.0.1',
          `-s3.config=${join(folder, 's3.json')}`,
          '-s3.port.iceberg=0',
          '-master.telemetry=false',
          `-filer.localSocket=${join(folder, 'filer.sock')}`,
          `-s3.localSocket=${join(folder, 's3.sock')}`,
          '-master.volumeSizeLimitMB=1024',
          '-volume.max=100',
          '-volume.minFreeSpace=0',
          ...['s3.port', ...flags].map((flag, index) => `-${flag}=${[...ports][index]}`),
        ],
        ready: /Start Seaweed S3 API Server/,
        // One volume is enough, where it would make seven.
        env: { WEED_MASTER_VOLUME_GROWTH_COPY_1: '1' },
      }
    }),
}

async function start(name, settings) {
  const program = findOnPath(name)
  if (!program) {
    throw new Error(
      `${name} is not on PATH. Install both servers with \`micromamba create -y -p DIR -c conda-forge minio-server seaweedfs\`, and add DIR/bin to PATH.`,
    )
  }
  const folder = mkdtempSync(join(tmpdir(), `withform-${name}-`))
  const port = await freePort()
  const { args, ready, env } = await settings(folder, port)
  const server = await startProcess([program, ...args], { ready, cwd: folder, env: { ...env, HOME: folder } })
  return {
    // With all of these given, the SDK looks nowhere else.
    config: { endpoint: `http://127.0.0.1:${port}`, region: 'us-east-1', credentials, forcePathStyle: true },
    async stop() {
      await server.stop()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
