import { randomUUID } from 'node:crypto';
import { S3_ACCOUNT } from '../accounts.ts';
import { freePort } from '../free-port.ts';
import { type S3Service, ServiceUnavailable } from '../service.ts';
import { isOnPath } from './on-path.ts';
import { serve } from './serve.ts';

const PROGRAMS = ['monmaptool', 'ceph', 'ceph-mon', 'ceph-osd', 'radosgw', 'radosgw-admin'];

// The daemons stay in the foreground, and so in the keeper's process group. On a failure the script ends
// them, which closes the output and so tells the caller.
const START = `
set -e
trap 'kill $daemons' EXIT
printf '%s' "$1" >ceph.conf
export CEPH_CONF="$PWD/ceph.conf"
mkdir monitor store gateway
monmaptool --create --fsid "$2" --addv only "[$3]" monmap
ceph-mon --id only --mkfs --monmap monmap
ceph-mon --id only -f & daemons=$!
ceph --connect-timeout 30 osd create
ceph-osd --id 0 --mkfs --no-mon-config
ceph-osd --id 0 -f & daemons="$daemons $!"
radosgw-admin user create --uid "$4" --display-name "$4" --access-key "$4" --secret "$5" --max-buckets 0
radosgw --name client.gateway -f
`;

/** A cluster of one monitor and one store in memory, behind Ceph's S3 gateway. */
export async function startCeph(): Promise<S3Service> {
  if (!PROGRAMS.every(isOnPath)) {
    throw new ServiceUnavailable(
      "Ceph's gateway is not installed.",
      'sudo apt-get install --no-install-recommends radosgw ceph-mon ceph-osd ceph-common',
    );
  }
  const { accessKeyId, secretAccessKey } = S3_ACCOUNT.credentials;
  const id = randomUUID();
  const server = await serve(async (port, directory) => {
    const monitor = `v2:127.0.0.1:${await freePort()}`;
    const settings = configuration({ id, monitor, port, directory });
    return ['/bin/sh', '-c', START, 'ceph', settings, id, monitor, accessKeyId, secretAccessKey];
  });
  return { ...server, ...S3_ACCOUNT, name: 'ceph', kind: 'ceph' };
}

function configuration(cluster: { id: string; monitor: string; port: number; directory: string }): string {
  const { id, monitor, port, directory } = cluster;
  return `
[global]
fsid = ${id}

# Loopback only, with no authentication inside the cluster. The gateway then needs the plain "crc" modes.
mon_host = ${monitor}
public_addr = 127.0.0.1
cluster_addr = 127.0.0.1
ms_bind_msgr1 = false
auth_client_required = none
auth_cluster_required = none
auth_service_required = none
ms_client_mode = crc
ms_mon_client_mode = crc

# Nothing is written outside the directory.
run_dir = ${directory}
crash_dir = ${directory}
admin_socket = ${directory}/$name.socket
log_to_file = false
mon_cluster_log_to_file = false
mon_data = ${directory}/monitor
osd_data = ${directory}/store
rgw_data = ${directory}/gateway

# One copy of everything, and no waiting for peers.
mon_allow_pool_size_one = true
mon_data_avail_crit = 1
osd_class_update_on_start = false
osd_crush_chooseleaf_type = 0
osd_pool_default_size = 1
osd_pool_default_pg_num = 1
osd_pool_default_pgp_num = 1
osd_pool_default_pg_autoscale_mode = off
paxos_min_wait = 0.01
paxos_propose_interval = 0.02

# Objects live in memory, so deleted ones are collected soon.
osd_objectstore = memstore
memstore_device_bytes = ${12 * 2 ** 30}
rgw_gc_obj_min_wait = 0
rgw_gc_processor_period = 20

rgw_frontends = beast endpoint=127.0.0.1:${port} tcp_nodelay=1
rgw_thread_pool_size = 32
debug_rgw = 0
`;
}
