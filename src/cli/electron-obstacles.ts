/** Why Electron did not start, and a command that would let it, where one is known. */
export interface Obstacle {
  cause: string;
  remedy?: string;
}

/** `complaints` is what Electron's installer wrote to standard error. */
export function downloadObstacle(complaints: string, packageRoot: string): Obstacle {
  if (!/\b(EACCES|EPERM|EROFS)\b|permission denied|access is denied|read-only file system/i.test(complaints)) {
    return { cause: 'its binary is missing and could not be downloaded' };
  }
  const [asOwner, shell] = process.platform === 'win32' ? ['', ' as an administrator'] : ['sudo ', ''];
  return {
    cause: 'its binary is missing, and you may not write to the folder that Apron is installed in',
    remedy: `To fetch it, run this once${shell} in ${packageRoot}: ${asOwner}npx --no install-electron`,
  };
}

/** `complaints` is what Electron wrote to standard error before it ended. */
export function startObstacle(complaints: string): Obstacle {
  const helper = /SUID sandbox helper.*make sure that (.+) is owned by root/s.exec(complaints)?.[1];
  if (helper === undefined) return { cause: complaints.trim().split('\n')[0].slice(0, 200) || 'it ended at once' };
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return {
    cause: 'this system, like Ubuntu 24.04, lets only a helper owned by root set up its sandbox',
    remedy: `To allow it, run this once: sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
  };
}
