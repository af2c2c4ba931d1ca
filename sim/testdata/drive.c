// Drives a MuJoCo model with every control at 1, and prints its sensors every millisecond.
// usage: drive MODEL.xml MILLISECONDS
//
// A tendon's limit stands for a spring with play. With a tiny impedance it pushes with its reference
// stiffness over the tendon's inverse weight, so multiplying by that lets the model give N/m.
#include <mujoco/mujoco.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  char error[500];
  mjModel *m = argc == 3 ? mj_loadXML(argv[1], NULL, error, sizeof error) : NULL;
  if (!m) {
    fprintf(stderr, "%s\n", argc == 3 ? error : "wrong number of arguments");
    return 1;
  }
  for (int i = 0; i < mjNREF * m->ntendon; i++) m->tendon_solref_lim[i] *= m->tendon_invweight0[i / mjNREF];
  mjData *d = mj_makeData(m);
  for (int i = 0; i < m->nu; i++) d->ctrl[i] = 1;
  for (int sample = 0; sample < atoi(argv[2]); sample++) {
    for (int i = 0; i < (int)(0.001 / m->opt.timestep + 0.5); i++) mj_step(m, d);
    mj_forward(m, d);
    for (int i = 0; i < m->nsensordata; i++) printf("%.9g ", d->sensordata[i]);
    printf("\n");
  }
  return 0;
}
