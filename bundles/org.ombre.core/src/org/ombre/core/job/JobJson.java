package org.ombre.core.job;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Colors;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.Json;

/** The form of {@code job.json}. */
final class JobJson {
    private static final String VERSION_KEY = "ombre_job";
    private static final Gson GSON = new Gson();

    private JobJson() {}

    static String text(JobReport report) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put(VERSION_KEY, JobReport.FORMAT_VERSION);
        json.put("design", report.design());
        json.put("machine", report.machine());
        json.put("fingerprint", report.fingerprint());
        if (!report.designFingerprint().isEmpty()) {
            json.put("design_fingerprint", report.designFingerprint());
        }
        Map<String, JsonPrimitive> settings = new LinkedHashMap<>();
        report.settings().forEach((key, value) -> settings.put(key, typed(value)));
        json.put("settings", settings);
        json.put("materials", report.materials().stream().map(JobJson::toJson).toList());
        json.put("layer_count", report.layerCount());
        json.put(
                "layers_written",
                List.of(report.written().first(), report.written().last()));
        Grid grid = report.grid();
        if (grid != null) {
            Map<String, Object> block = new LinkedHashMap<>();
            block.put("origin", List.of(grid.originX(), grid.originY(), grid.originZ()));
            block.put("pitch", List.of(grid.pitchX(), grid.pitchY(), grid.pitchZ()));
            block.put("size", List.of(grid.columns(), grid.rows(), grid.layers()));
            json.put("grid", block);
        }
        json.put("figures", report.figures());
        json.put("files", report.files().stream().map(JobJson::toJson).toList());
        if (!report.layers().isEmpty()) {
            json.put("layer_records", report.layers());
        }
        if (!report.planned().isEmpty()) {
            json.put("planned_layers", report.planned());
        }
        return Json.text(json);
    }

    static JobReport read(Path file) {
        FileErrors.requireContent(file);
        try {
            JsonObject json = Json.readObject(file);
            if (member(json, VERSION_KEY).getAsInt() > JobReport.FORMAT_VERSION) {
                throw new InputException("it was written by a newer Ombre");
            }
            return JobRecordCheck.checked(fromJson(json));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (RuntimeException e) {
            // Gson tells of a wrong shape by half a dozen kinds of exception.
            String cause = e instanceof InputException ? e.getMessage() : "a value is not of the expected form";
            throw new InputException(file + ": cannot be read as the record of a job: " + cause, e);
        }
    }

    private static JobReport fromJson(JsonObject json) {
        Map<String, String> settings = new LinkedHashMap<>();
        member(json, "settings")
                .getAsJsonObject()
                .asMap()
                .forEach((key, value) -> settings.put(key, value.getAsString()));
        List<JobReport.MaterialUse> materials = objects(json, "materials")
                .map(each -> new JobReport.MaterialUse(
                        new BaseMaterial(
                                member(each, "name").getAsString(),
                                Colors.parse(member(each, "color").getAsString()),
                                each.has("density_g_cm3")
                                        ? each.get("density_g_cm3").getAsDouble()
                                        : 0,
                                Map.of()),
                        member(each, "volume_mm3").getAsDouble()))
                .toList();
        List<JobReport.JobFile> files = objects(json, "files")
                .map(each -> new JobReport.JobFile(
                        member(each, "name").getAsString(),
                        member(each, "bytes").getAsLong(),
                        member(each, "sha256").getAsString()))
                .toList();
        int[] written = GSON.fromJson(member(json, "layers_written"), int[].class);
        return new JobReport(
                member(json, "design").getAsString(),
                member(json, "machine").getAsString(),
                settings,
                materials,
                member(json, "layer_count").getAsInt(),
                new LayerRange(written[0], written[1]),
                json.has("grid") ? grid(json.getAsJsonObject("grid")) : null,
                GSON.fromJson(member(json, "figures"), new TypeToken<Map<String, Double>>() {}),
                files,
                member(json, "fingerprint").getAsString(),
                json.has("layer_records")
                        ? List.of(GSON.fromJson(json.get("layer_records"), LayerRecord[].class))
                        : List.of(),
                json.has("design_fingerprint") ? json.get("design_fingerprint").getAsString() : "",
                plan(json));
    }

    /** A plan without any digest cannot be compared, so its job is verified like one that has no plan. */
    private static List<PlannedLayer> plan(JsonObject json) {
        return json.has("planned_layers") && objects(json, "planned_layers").anyMatch(layer -> layer.has("digest"))
                ? List.of(GSON.fromJson(json.get("planned_layers"), PlannedLayer[].class))
                : List.of();
    }

    private static Grid grid(JsonObject json) {
        double[] origin = GSON.fromJson(member(json, "origin"), double[].class);
        double[] pitch = GSON.fromJson(member(json, "pitch"), double[].class);
        int[] size = GSON.fromJson(member(json, "size"), int[].class);
        return new Grid(origin[0], origin[1], origin[2], pitch[0], pitch[1], pitch[2], size[0], size[1], size[2]);
    }

    private static Stream<JsonObject> objects(JsonObject json, String key) {
        return member(json, key).getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static JsonElement member(JsonObject json, String key) {
        if (!json.has(key)) {
            throw new InputException("it has no '" + key + "'");
        }
        return json.get(key);
    }

    /** Numbers and truths are written as such, where they read back as the same text. */
    private static JsonPrimitive typed(String value) {
        if (value.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")
                && new BigDecimal(value).toString().equals(value)) {
            return new JsonPrimitive(new BigDecimal(value));
        }
        return value.matches("true|false") ? new JsonPrimitive(Boolean.valueOf(value)) : new JsonPrimitive(value);
    }

    private static Map<String, Object> toJson(JobReport.MaterialUse use) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", use.material().name());
        json.put("color", Colors.format(use.material().color()));
        json.put("volume_mm3", use.volume());
        if (use.material().density() > 0) {
            json.put("density_g_cm3", use.material().density());
        }
        use.material().mass(use.volume()).ifPresent(mass -> json.put("mass_g", mass));
        return json;
    }

    private static Map<String, Object> toJson(JobReport.JobFile file) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", file.name());
        json.put("bytes", file.bytes());
        json.put("sha256", file.sha256());
        return json;
    }
}
