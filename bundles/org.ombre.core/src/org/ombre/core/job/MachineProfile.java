package org.ombre.core.job;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Json;
import org.ombre.model.Design;
import org.ombre.model.Job;

/**
 * A machine and its settings as a JSON file, which a shop sends to its designers. Files among the settings, such as a
 * calibration, are relative to the profile.
 *
 * @param settings only those that the shop has set
 */
public record MachineProfile(String name, String machine, Map<String, String> settings, Path folder) {
    private static final String VERSION_KEY = "ombre_machine_profile";
    private static final int FORMAT_VERSION = 1;

    /** Of the settings that differ from the machine's defaults. */
    public static MachineProfile of(String name, JobSetup setup) {
        Map<String, String> changed = new LinkedHashMap<>();
        Map<String, String> values = setup.settings().asMap();
        for (SettingSpec spec : setup.machine().settingSpecs(values)) {
            if (!values.get(spec.key()).equals(spec.normalise(spec.defaultValue()))) {
                changed.put(
                        spec.key(),
                        spec.type() == SettingType.FILE
                                ? setup.settings()
                                        .file(spec.key())
                                        .toAbsolutePath()
                                        .toString()
                                : values.get(spec.key()));
            }
        }
        return new MachineProfile(name, setup.machine().id(), changed, Path.of(""));
    }

    /** @throws InputException if the file is no profile, or its machine or one of its settings is unknown */
    public static MachineProfile read(Path file) {
        FileErrors.requireContent(file);
        try {
            JsonObject json = Json.readObject(file);
            if (json.get(VERSION_KEY).getAsInt() > FORMAT_VERSION) {
                throw new InputException("it was written by a newer Ombre");
            }
            Map<String, String> settings = new LinkedHashMap<>();
            json.getAsJsonObject("settings").asMap().forEach((key, value) -> settings.put(key, value.getAsString()));
            MachineProfile profile = new MachineProfile(
                    json.get("name").getAsString(),
                    json.get("machine").getAsString(),
                    settings,
                    file.toAbsolutePath().getParent());
            ExtensionPoint.MACHINES.get(profile.machine).settings(settings);
            return profile;
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file.toString());
        } catch (RuntimeException e) {
            // Gson tells of a wrong shape by half a dozen kinds of exception.
            throw new InputException(
                    file + ": is not a machine profile, which needs a number for '" + VERSION_KEY
                            + "', text for 'name' and 'machine', and plain values in 'settings'",
                    e);
        }
    }

    public void write(Path file) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put(VERSION_KEY, FORMAT_VERSION);
        json.put("name", name);
        json.put("machine", machine);
        json.put("settings", settingsFrom(file.toAbsolutePath().getParent()));
        AtomicFiles.write(file, out -> out.write(Json.text(json).getBytes(StandardCharsets.UTF_8)));
    }

    /** A job for a design, which is not added to it. */
    public Job toJob(Design design) {
        Job job = Designs.newJob(ExtensionPoint.MACHINES.get(machine));
        job.setName(name);
        Elements.putSettings(job, settingsFrom(DesignFiles.folder(design)));
        return job;
    }

    private Map<String, String> settingsFrom(Path base) {
        Map<String, String> moved = new LinkedHashMap<>(settings);
        for (SettingSpec spec : ExtensionPoint.MACHINES.get(machine).settingSpecs(settings)) {
            if (spec.type() == SettingType.FILE) {
                moved.computeIfPresent(
                        spec.key(),
                        (key, path) ->
                                path.isBlank() ? path : FilePaths.relative(base, FilePaths.resolve(folder, path)));
            }
        }
        return moved;
    }
}
