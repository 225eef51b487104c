import org.gradle.api.internal.artifacts.ivyservice.ivyresolve.strategy.DefaultVersionComparator;
import org.gradle.api.internal.artifacts.ivyservice.ivyresolve.strategy.VersionParser;

/** Reads a label on each line, and prints a row of <, = and > for each. */
class GradleJudge {
  public static void main(String[] args) throws Exception {
    var order = new DefaultVersionComparator().asVersionComparator();
    var versions = new String(System.in.readAllBytes(), "UTF-8").lines().map(new VersionParser()::transform).toList();
    for (var a : versions) {
      var row = new StringBuilder();
      for (var b : versions) row.append("<=>".charAt(Integer.signum(order.compare(a, b)) + 1));
      System.out.println(row);
    }
  }
}
