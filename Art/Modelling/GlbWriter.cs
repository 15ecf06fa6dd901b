using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;

namespace Mirrorkeep.Art;

/// <summary>Writes a model as binary glTF whose textures stay outside it, where a mod can replace them.</summary>
internal sealed class GlbWriter
{
    private const int UnsignedByte = 5121;
    private const int UnsignedShort = 5123;
    private const int Float = 5126;

    private readonly List<byte> _data = [];
    private readonly JsonObject _root = new() { ["asset"] = new JsonObject { ["version"] = "2.0" }, ["scene"] = 0 };

    public static byte[] Write(Sculpt sculpt, Skeleton? skeleton = null)
    {
        var writer = new GlbWriter();
        var model = new JsonObject { ["name"] = "Mesh", ["mesh"] = 0 };
        writer.Append("meshes", new JsonObject
        {
            ["primitives"] =
                List(sculpt.Parts.Select(part => writer.Primitive(part.Key, part.Value, skeleton is not null))),
        });
        if (skeleton is not null)
        {
            model["skin"] = writer.Skin(skeleton);
            skeleton.Clips.ForEach(clip => writer.Clip(skeleton, clip.Name, clip.Seconds, clip.Keys));
        }

        int node = writer.Append("nodes", model);
        writer.Append("scenes", new JsonObject { ["nodes"] = Numbers(skeleton is null ? [node] : [0, node]) });
        return writer.Pack();
    }

    private static JsonArray List(IEnumerable<JsonNode> items) => [.. items];

    private static JsonArray Numbers(IEnumerable<int> values) => List(values.Select(value => (JsonNode)value));

    private static JsonArray Numbers(Vector3 value) => [(JsonNode)value.X, (JsonNode)value.Y, (JsonNode)value.Z];

    private static Vector3 Offset(Skeleton skeleton, int bone) => skeleton.Bones[bone].Position
        - (bone == 0 ? Vector3.Zero : skeleton.Bones[skeleton.Bones[bone].Parent].Position);

    private static float Linear(float color) => color <= 0.04045f
        ? color / 12.92f
        : Pow((Math.Min(color, 1) + 0.055f) / 1.055f, 2.4f);

    private int Append(string list, JsonNode item)
    {
        var items = (JsonArray)(_root[list] ??= new JsonArray());
        items.Add(item);
        return items.Count - 1;
    }

    private int Accessor<T>(
        string type, int component, IEnumerable<T> values, JsonNode? min = null, JsonNode? max = null)
        where T : struct
    {
        T[] items = [.. values];
        var bytes = MemoryMarshal.AsBytes(items.AsSpan());
        var view = new JsonObject { ["buffer"] = 0, ["byteOffset"] = _data.Count, ["byteLength"] = bytes.Length };
        _data.AddRange(bytes);
        _data.AddRange(new byte[-_data.Count & 3]);
        var accessor = new JsonObject
        {
            ["bufferView"] = Append("bufferViews", view),
            ["componentType"] = component,
            ["count"] = items.Length,
            ["type"] = type,
        };
        if (min is not null)
        {
            (accessor["min"], accessor["max"]) = (min, max);
        }

        return Append("accessors", accessor);
    }

    private JsonObject Primitive(Surface surface, List<Vertex> corners, bool isSkinned)
    {
        var numbers = new OrderedDictionary<Vertex, int>();
        corners.ForEach(corner => numbers.TryAdd(corner, numbers.Count));
        var points = numbers.Keys.Select(vertex => vertex.Position).ToArray();
        var attributes = new JsonObject
        {
            ["POSITION"] = Accessor(
                "VEC3", Float, points, Numbers(points.Aggregate(Vector3.Min)), Numbers(points.Aggregate(Vector3.Max))),
            ["NORMAL"] = Accessor("VEC3", Float, numbers.Keys.Select(vertex => vertex.Normal)),
            ["TEXCOORD_0"] = Accessor("VEC2", Float, numbers.Keys.Select(vertex => vertex.Uv)),
            ["COLOR_0"] = Accessor("VEC3", Float, numbers.Keys.Select(
                vertex => new Vector3(Linear(vertex.Color.X), Linear(vertex.Color.Y), Linear(vertex.Color.Z)))),
        };
        if (isSkinned)
        {
            attributes["JOINTS_0"] = Accessor("VEC4", UnsignedByte, numbers.Keys.Select(vertex => vertex.Bone));
            attributes["WEIGHTS_0"] = Accessor("VEC4", Float, points.Select(_ => Vector4.UnitX));
        }

        return new JsonObject
        {
            ["attributes"] = attributes,
            ["indices"] = Accessor("SCALAR", UnsignedShort, corners.Select(corner => checked((ushort)numbers[corner]))),
            ["material"] = Material(surface),
        };
    }

    private int Material(Surface surface)
    {
        var paint = new JsonObject { ["metallicFactor"] = 0, ["roughnessFactor"] = 1 };
        var material = new JsonObject
        {
            ["name"] = surface.Name,
            ["pbrMetallicRoughness"] = paint,
            ["alphaMode"] = surface.IsCutOut ? "MASK" : "OPAQUE",
        };
        if (surface.Texture is not null)
        {
            int image = Append("images", new JsonObject { ["uri"] = $"../textures/{surface.Texture}.png" });
            paint["baseColorTexture"] =
                new JsonObject { ["index"] = Append("textures", new JsonObject { ["source"] = image }) };
        }

        if (surface.Glows)
        {
            material["extensions"] = new JsonObject { ["KHR_materials_unlit"] = new JsonObject() };
            _root["extensionsUsed"] = List(["KHR_materials_unlit"]);
        }

        return Append("materials", material);
    }

    private int Skin(Skeleton skeleton)
    {
        int[] joints = [.. Enumerable.Range(0, skeleton.Bones.Count)];
        foreach (int joint in joints)
        {
            var node = new JsonObject
            {
                ["name"] = skeleton.Bones[joint].Name,
                ["translation"] = Numbers(Offset(skeleton, joint)),
            };
            if (Numbers(joints.Where(child => skeleton.Bones[child].Parent == joint)) is { Count: > 0 } children)
            {
                node["children"] = children;
            }

            Append("nodes", node);
        }

        var unbind = skeleton.Bones.Select(bone => Matrix4x4.CreateTranslation(-bone.Position));
        return Append("skins", new JsonObject
        {
            ["joints"] = Numbers(joints),
            ["inverseBindMatrices"] = Accessor("MAT4", Float, unbind),
        });
    }

    private void Clip(Skeleton skeleton, string name, float seconds, Pose[] keys)
    {
        var (samplers, channels) = (new JsonArray(), new JsonArray());
        int times = Accessor(
            "SCALAR", Float, keys.Select((_, i) => seconds * i / (keys.Length - 1)), List([0]), List([seconds]));
        Channel(
            0, "translation",
            Accessor("VEC3", Float, keys.Select(key => Offset(skeleton, 0) + (Vector3.UnitY * key.Lift))));
        Channel(0, "scale", Accessor("VEC3", Float, keys.Select(
            key => new Vector3(1 / MathF.Sqrt(key.Stretch)) with { Y = key.Stretch })));
        foreach (var (joint, bone) in skeleton.Bones.Index())
        {
            Channel(joint, "rotation", Accessor("VEC4", Float, keys.Select(key => key.TurnOf(bone.Name))));
        }

        Append("animations", new JsonObject { ["name"] = name, ["samplers"] = samplers, ["channels"] = channels });

        void Channel(int joint, string path, int values)
        {
            var target = new JsonObject { ["node"] = joint, ["path"] = path };
            channels.Add((JsonNode)new JsonObject { ["sampler"] = samplers.Count, ["target"] = target });
            samplers.Add((JsonNode)new JsonObject { ["input"] = times, ["output"] = values });
        }
    }

    private byte[] Pack()
    {
        Append("buffers", new JsonObject { ["byteLength"] = _data.Count });
        string text = _root.ToJsonString();
        byte[] json = Encoding.UTF8.GetBytes(text.PadRight((text.Length + 3) & ~3));
        return
        [
            .. "glTF"u8, .. BitConverter.GetBytes(2), .. BitConverter.GetBytes(28 + json.Length + _data.Count),
            .. BitConverter.GetBytes(json.Length), .. "JSON"u8, .. json,
            .. BitConverter.GetBytes(_data.Count), .. "BIN\0"u8, .. _data,
        ];
    }
}
