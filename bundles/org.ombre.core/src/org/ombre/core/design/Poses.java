package org.ombre.core.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.field.PosedField;
import org.ombre.core.field.Turn;
import org.ombre.core.shape.Shape;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.model.Pose;

/**
 * Turns the poses of a design into motions and copies, and motions into poses.
 *
 * @since 1.2
 */
public final class Poses {
    /** The most that one part may have. */
    public static final int MAX_COPIES = 10_000;

    /** The furthest that a pose may move a part, in mm. Beyond it, coordinates would lose their fine digits. */
    public static final double MAX_MOVE = 1e8;

    /** Poses are stored to a billionth of a degree or millimetre, which drops the noise of arithmetic. */
    private static final double STEPS = 1e9;

    private Poses() {}

    /** From the design's coordinates to the tray's. */
    public static Matrix4x3dc matrix(Pose pose) {
        return turn(pose.getRotateX(), pose.getRotateY(), pose.getRotateZ())
                .setTranslation(pose.getX(), pose.getY(), pose.getZ());
    }

    /** One for each copy of the part, and so at least one. */
    public static List<Matrix4x3dc> matrices(Part part) {
        return part.getPoses().isEmpty()
                ? List.of(new Matrix4x3d())
                : part.getPoses().stream().map(Poses::matrix).toList();
    }

    /** About x, then y, then z, in degrees. Quarter turns are exact, so that level faces stay level. */
    public static Matrix4x3d turn(double x, double y, double z) {
        Matrix4x3d aboutX = new Matrix4x3d(1, 0, 0, 0, cos(x), sin(x), 0, -sin(x), cos(x), 0, 0, 0);
        Matrix4x3d aboutY = new Matrix4x3d(cos(y), 0, -sin(y), 0, 1, 0, sin(y), 0, cos(y), 0, 0, 0);
        Matrix4x3d aboutZ = new Matrix4x3d(cos(z), sin(z), 0, -sin(z), cos(z), 0, 0, 0, 1, 0, 0, 0);
        return aboutZ.mul(aboutY).mul(aboutX);
    }

    /** A new pose for a rigid motion. It is not added. */
    public static Pose of(Matrix4x3dc motion) {
        Pose pose = ModelFactory.eINSTANCE.createPose();
        set(pose, motion);
        return pose;
    }

    /** Makes a pose stand for a rigid motion. Its angles are kept if they give the motion's turn already. */
    public static void set(Pose pose, Matrix4x3dc motion) {
        pose.setX(tidy(motion.m30()));
        pose.setY(tidy(motion.m31()));
        pose.setZ(tidy(motion.m32()));
        if (new Turn(matrix(pose)).matrix().equals(new Turn(motion).matrix(), 1e-12)) {
            return;
        }
        double level = Math.hypot(motion.m00(), motion.m01());
        // With y at a right angle, x and z turn about the same line, and x takes it all.
        double z = level < 1 / STEPS ? 0 : Math.toDegrees(Math.atan2(motion.m01(), motion.m00()));
        Matrix4x3d rest = turn(0, 0, -z).mul(motion);
        pose.setRotateX(tidy(Math.toDegrees(Math.atan2(0 - rest.m21(), rest.m11()))));
        pose.setRotateY(tidy(Math.toDegrees(Math.atan2(-motion.m02(), level))));
        pose.setRotateZ(tidy(z));
    }

    /** The name of the copy for a part's pose, counted from 0: {@code pad #2}, or just {@code pad} if it is the only one. */
    public static String copyName(Part part, int index) {
        return part.getName() + (part.getPoses().size() > 1 ? " #" + (index + 1) : "");
    }

    static boolean isSound(Pose pose) {
        return Vector3d.length(pose.getX(), pose.getY(), pose.getZ()) <= MAX_MOVE
                && DoubleStream.of(pose.getRotateX(), pose.getRotateY(), pose.getRotateZ())
                        .allMatch(Double::isFinite);
    }

    /** One part for each pose of each original, in their order. */
    static List<GradedPart> tray(List<GradedPart> originals) {
        Set<String> names = new HashSet<>();
        originals.forEach(original -> names.add(original.name()));
        List<GradedPart> tray = new ArrayList<>();
        for (GradedPart original : originals) {
            if (original.source().getPoses().isEmpty()) {
                tray.add(original);
            } else {
                addCopies(original, names, tray);
            }
        }
        return List.copyOf(tray);
    }

    private static void addCopies(GradedPart original, Set<String> names, List<GradedPart> tray) {
        record Turned(Turn turn, Shape shape) {}
        List<Turned> turns = new ArrayList<>();
        List<Pose> poses = original.source().getPoses();
        for (int index = 0; index < poses.size(); index++) {
            Matrix4x3dc motion = matrix(poses.get(index));
            Turn turn = new Turn(motion);
            Turned turned = turns.stream()
                    .filter(known -> known.turn.matrix().equals(turn.matrix(), 0))
                    .findFirst()
                    .orElseGet(() -> {
                        turns.add(new Turned(turn, original.shape().transformed(turn.matrix())));
                        return turns.get(turns.size() - 1);
                    });
            String name =
                    poses.size() == 1 ? original.name() : Designs.unusedName(copyName(original.source(), index), names);
            names.add(name);
            Vector3d move = motion.getTranslation(new Vector3d());
            tray.add(new GradedPart(
                    name,
                    turned.shape.transformed(new Matrix4x3d().translation(move)),
                    PosedField.of(original.field(), turned.turn, move),
                    original.source(),
                    new Posing(original, turned.turn, move)));
        }
    }

    private static double sin(double degrees) {
        double sine = StrictMath.sin(Math.toRadians(degrees % 360));
        return degrees % 90 == 0 ? Math.rint(sine) : sine;
    }

    private static double cos(double degrees) {
        return sin(degrees % 360 + 90);
    }

    /** Adding 0 drops the sign of a negative zero. */
    private static double tidy(double value) {
        return Math.rint(value * STEPS) / STEPS + 0;
    }
}
