import org.apache.maven.artifact.versioning.ComparableVersion;

/** Reads a label on each line, and prints a row of <, = and > for each. */
class MavenJudge {
  public static void main(String[] args) throws Exception {
    var versions = new String(System.in.readAllBytes(), "UTF-8").lines().map(ComparableVersion::new).toList();
    for (var a : versions) {
      var row = new StringBuilder();
      for (var b : versions) row.append("<=>".charAt(Integer.signum(a.compareTo(b)) + 1));
      System.out.println(row);
    }
  }
}
