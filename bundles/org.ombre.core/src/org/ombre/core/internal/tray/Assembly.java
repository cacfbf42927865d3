package org.ombre.core.internal.tray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.model.Part;

/** Copies of different parts that move as one, such as a body and its insert; most often a single one. */
record Assembly(List<Copy> copies) {
    Box bounds() {
        return copies.stream().map(Copy::bounds).reduce(Box.EMPTY, Box::union);
    }

    List<Part> parts() {
        return copies.stream().map(Copy::part).toList();
    }

    /** As in messages. */
    String name() {
        return copies.get(0).name() + (copies.size() > 1 ? " with what it touches" : "");
    }

    void move(double x, double y, double z) {
        copies.forEach(copy -> copy.apply(new Matrix4x3d().translation(x, y, z)));
    }

    /** About the centre of its bounds. */
    void turn(Matrix4x3dc turn) {
        Box box = bounds();
        Vector3d centre = new Vector3d(box.centre(0), box.centre(1), box.centre(2));
        Matrix4x3d about = new Matrix4x3d().translation(centre).mul(turn).translate(centre.negate());
        copies.forEach(copy -> copy.apply(about));
    }

    /** A further one, in the same place. */
    Assembly duplicate() {
        return new Assembly(copies.stream().map(Copy::duplicate).toList());
    }

    /** Equal for assemblies that differ only by a move. */
    List<Object> form() {
        Vector3d origin = copies.get(0).motion().getTranslation(new Vector3d());
        List<Object> form = new ArrayList<>(parts());
        for (Copy copy : copies) {
            Vector3d offset = copy.motion().getTranslation(new Vector3d()).sub(origin);
            form.add(
                    new Matrix4x3d(copy.motion()).setTranslation(offset.mul(1e6).round()));
        }
        return form;
    }

    /** The turn that would lay it flat. */
    Matrix4x3dc flatTurn(Work work) {
        List<Mesh> skins = new ArrayList<>();
        Vector3d moment = new Vector3d();
        double volume = 0;
        for (Copy copy : copies) {
            skins.add(copy.modelled().solid().skin().transformed(copy.motion()));
            moment.fma(
                    copy.modelled().volume(),
                    copy.motion().transformPosition(copy.modelled().centroid(), new Vector3d()));
            volume += copy.modelled().volume();
        }
        try {
            return RestingFace.turn(skins, moment.div(volume), work);
        } catch (InputException e) {
            throw e.in(name());
        }
    }
}
