import java.nio.file.Path;
import java.util.Random;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.FieldLayer;

/**
 * Compares the rows of a design of one part, at PolyJet pitch, with exact points. Prints the number of voxels compared, how
 * many are past the tolerance, and the worst error.
 */
public final class RowError {
    /** One row in so many is looked at. */
    private static final int ROWS = 5;

    private RowError() {}

    public static void main(String[] arguments) {
        GradedDesign design = GradedDesign.of(DesignFiles.load(Path.of(arguments[0])), Work.silent());
        Field field = design.parts().get(0).field();
        Grid grid = Grid.covering(design.bounds(), 25.4 / 600, 25.4 / 300, 0.027);
        FieldLayer layer = new FieldLayer(design, grid);
        Spans spans = new Spans(field.materialCount());
        double[] exact = new double[field.materialCount()];
        Random random = new Random(1);
        long compared = 0;
        long past = 0;
        double worst = 0;
        for (int line = 0; line < grid.rows() * grid.layers(); line += 1 + random.nextInt(2 * ROWS - 1)) {
            int row = line % grid.rows();
            layer.moveTo(line / grid.rows());
            layer.row(row, spans);
            for (int span = 0; span < spans.count(); span++) {
                // Short spans lie where the field is hard to follow, so each span counts once.
                int column = random.nextInt(spans.from(span), spans.to(span));
                field.fractionsAt(grid.x(column), grid.y(row), grid.z(layer.layer()), exact);
                double error = Math.abs(spans.valueAt(span, 0, column) - exact[0]);
                compared++;
                past += error > Field.TOLERANCE ? 1 : 0;
                worst = Math.max(worst, error);
            }
        }
        System.out.println(compared + " " + past + " " + worst);
    }
}
