\\ Prints the CPU seconds that the first ETALE_BENCH_CLASSES weak classes of ETALE_BENCH_ORDER take,
\\ as a vector of matrices. Read it after etale.gp.
default(debugmem, 0);
default(parisize, 10^9);
{
  my(R = etorder(getenv("ETALE_BENCH_ORDER")), numbers = [1..eval(getenv("ETALE_BENCH_CLASSES"))], start);
  etweakclass(R, numbers);
  start = getabstime();
  etweakclass(R, numbers);
  printf("%.3f\n", (getabstime() - start) / 1000);
}
