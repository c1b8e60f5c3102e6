package outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.solver.Solver;

public final class Main {
    public static void main(String[] arguments) throws IOException {
        Path table = Files.writeString(Path.of("plan.csv"), "name,value,cost\ncapacity,,9\na,5,4\nb,6,7\nc,4,5\n");
        ProblemFiles.write(ProblemFiles.read(table), Path.of("plan.json"));
        ProblemFiles.read(Path.of("workbook.xlsx"));
        System.out.println(Solver.standard().solve(ProblemFiles.read(Path.of("plan.json"))));
    }
}
