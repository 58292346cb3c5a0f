package io.github.hopt.experiment.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrashDiagnosisTest {
  @ParameterizedTest
  @CsvSource({
    "EXCEPTION_ACCESS_VIOLATION, C  [msvcp140.dll+0x12f58], in msvcp140.dll, Visual C++ Redistributable",
    "EXCEPTION_ACCESS_VIOLATION, C  [MSVCP140.dll+0x13020], in MSVCP140.dll, update the JDK",
    "SIGILL, C  [libortools.so.9+0x5f0]  main+0x10, (SIGILL), lacks an instruction",
    "SIGSEGV, C  [libscip.so.10+0x5f0]  SCIPsolve+0x10, in libscip.so.10, mipBackend",
    "SIGBUS, C  [libzip.so+0x5f0], in libzip.so, full temp folder",
    "SIGSEGV, V  [libjvm.so+0xe9a], in libjvm.so, fault of the JVM",
    "SIGSEGV, C  0x0000000000000000, crashed (SIGSEGV), native code"
  })
  void theFrameAndTheSignalPointToTheCause(
      String signal, String frame, String where, String advice) {
    String log =
        String.join(
            "\r\n",
            "#",
            "#  " + signal + " (0xb) at pc=0x1, pid=1, tid=2",
            "#",
            "# Problematic frame:",
            "# " + frame,
            "#",
            "0x1 - 0x2 C:\\Windows\\msvcp140.dll");

    assertThat(CrashDiagnosis.ofCrash(log).toString()).contains(where, advice);
  }

  @Test
  void aMachineWithoutFreeMemoryIsNoFaultOfASolver() {
    assertThat(
            CrashDiagnosis.ofCrash(
                    "#\n# There is insufficient memory for the Java Runtime Environment to continue.\n")
                .toString())
        .contains("too little free memory");
  }
}
