using System.Text.Json.Nodes;
using static Mirrorkeep.Art.GlbFile;

namespace Mirrorkeep.Art;

/// <summary>Writes a model as binary glTF whose textures stay outside it, where a mod can replace them.</summary>
internal sealed class GlbWriter
{
    private const int RootJoint = 0;

    private readonly GlbFile _file = new();

    public static byte[] Write(Sculpt sculpt, Skeleton? skeleton = null) => new GlbWriter().Model(sculpt, skeleton);

    private static JsonArray List(IEnumerable<JsonNode> items) => [.. items];

    private static JsonArray Numbers(IEnumerable<int> values) => List(values.Select(value => (JsonNode)value));

    private static JsonArray Numbers(Vector3 value) => List([value.X, value.Y, value.Z]);

    // glTF keeps the colours of vertices linear, and ours are sRGB.
    private static Vector3 Linear(Vector3 color) => new(Linear(color.X), Linear(color.Y), Linear(color.Z));

    private static float Linear(float color) =>
        color <= 0.04045f ? color / 12.92f : Pow((Math.Min(color, 1) + 0.055f) / 1.055f, 2.4f);

    private byte[] Model(Sculpt sculpt, Skeleton? skeleton)
    {
        var primitives = sculpt.Parts.Select(part => Primitive(part.Key, part.Value, isSkinned: skeleton is not null));
        int mesh = _file.Append("meshes", new JsonObject { ["primitives"] = List(primitives) });
        var model = new JsonObject { ["name"] = "Mesh", ["mesh"] = mesh };
        if (skeleton is not null)
        {
            model["skin"] = Skin(skeleton);
            foreach (var (name, seconds, keys) in skeleton.Clips)
            {
                Clip(skeleton, name, seconds, keys);
            }
        }

        int node = _file.Append("nodes", model);
        _file.Append("scenes", new JsonObject { ["nodes"] = Numbers(skeleton is null ? [node] : [RootJoint, node]) });
        return _file.Finish();
    }

    private JsonObject Primitive(Surface surface, List<Vertex> corners, bool isSkinned)
    {
        var numbers = new OrderedDictionary<Vertex, int>();
        corners.ForEach(corner => numbers.TryAdd(corner, numbers.Count));
        var vertices = numbers.Keys;
        var points = vertices.Select(vertex => vertex.Position).ToArray();
        var low = Numbers(points.Aggregate(Vector3.Min));
        var high = Numbers(points.Aggregate(Vector3.Max));
        var attributes = new JsonObject
        {
            ["POSITION"] = _file.Accessor("VEC3", Float, points, (low, high)),
            ["NORMAL"] = _file.Accessor("VEC3", Float, vertices.Select(vertex => vertex.Normal)),
            ["TEXCOORD_0"] = _file.Accessor("VEC2", Float, vertices.Select(vertex => vertex.Uv)),
            ["COLOR_0"] = _file.Accessor("VEC3", Float, vertices.Select(vertex => Linear(vertex.Color))),
        };
        if (isSkinned)
        {
            // The four bytes of a bone's number are its joint and three that carry no weight.
            attributes["JOINTS_0"] = _file.Accessor("VEC4", UnsignedByte, vertices.Select(vertex => vertex.Bone));
            attributes["WEIGHTS_0"] = _file.Accessor("VEC4", Float, points.Select(_ => Vector4.UnitX));
        }

        var indices = corners.Select(corner => checked((ushort)numbers[corner]));
        return new JsonObject
        {
            ["attributes"] = attributes,
            ["indices"] = _file.Accessor("SCALAR", UnsignedShort, indices),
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
            int image = _file.Append("images", new JsonObject { ["uri"] = $"../textures/{surface.Texture}.png" });
            int texture = _file.Append("textures", new JsonObject { ["source"] = image });
            paint["baseColorTexture"] = new JsonObject { ["index"] = texture };
        }

        if (surface.Glows)
        {
            material["extensions"] = new JsonObject { ["KHR_materials_unlit"] = new JsonObject() };
            _file.Root["extensionsUsed"] = List(["KHR_materials_unlit"]);
        }

        return _file.Append("materials", material);
    }

    // The joints are the first nodes, so a bone's number is also its node's.
    private int Skin(Skeleton skeleton)
    {
        int[] joints = [.. Enumerable.Range(0, skeleton.Bones.Count)];
        foreach (int joint in joints)
        {
            var node = new JsonObject
            {
                ["name"] = skeleton.Bones[joint].Name,
                ["translation"] = Numbers(skeleton.OffsetOf(joint)),
            };
            var children = Numbers(joints.Where(child => skeleton.Bones[child].Parent == joint));
            if (children.Count > 0)
            {
                node["children"] = children;
            }

            _file.Append("nodes", node);
        }

        var unbind = skeleton.Bones.Select(bone => Matrix4x4.CreateTranslation(-bone.Position));
        return _file.Append("skins", new JsonObject
        {
            ["joints"] = Numbers(joints),
            ["inverseBindMatrices"] = _file.Accessor("MAT4", Float, unbind),
        });
    }

    private void Clip(Skeleton skeleton, string name, float seconds, Pose[] keys)
    {
        var samplers = new JsonArray();
        var channels = new JsonArray();
        var times = keys.Select((_, i) => seconds * i / (keys.Length - 1));
        int input = _file.Accessor("SCALAR", Float, times, (List([0]), List([seconds])));
        var places = keys.Select(key => skeleton.OffsetOf(RootJoint) + (Vector3.UnitY * key.Lift));
        Channel(RootJoint, "translation", _file.Accessor("VEC3", Float, places));
        Channel(RootJoint, "scale", _file.Accessor("VEC3", Float, keys.Select(key => key.Scale)));
        foreach (var (joint, bone) in skeleton.Bones.Index())
        {
            Channel(joint, "rotation", _file.Accessor("VEC4", Float, keys.Select(key => key.TurnOf(bone.Name))));
        }

        var animation = new JsonObject { ["name"] = name, ["samplers"] = samplers, ["channels"] = channels };
        _file.Append("animations", animation);

        void Channel(int joint, string path, int output)
        {
            var target = new JsonObject { ["node"] = joint, ["path"] = path };
            channels.Add((JsonNode)new JsonObject { ["sampler"] = samplers.Count, ["target"] = target });
            samplers.Add((JsonNode)new JsonObject { ["input"] = input, ["output"] = output });
        }
    }
}
