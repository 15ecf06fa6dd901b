using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>Reads Wavefront OBJ: each object or group becomes a node, with a primitive for each material.</summary>
internal sealed class ObjReader
{
    private readonly ModelData _model = new();
    private readonly ObjGeometry _geometry = new();
    private readonly OrderedDictionary<string, List<ObjElement>> _objects = [];
    private readonly Budget _corners = new("corners", ContentLimits.ModelCorners);
    private readonly MtlReader _materials;
    private string _object;
    private string _material = "";
    private int _smoothing;
    private bool _hasObjects;

    private ObjReader(IFileReader files, string path)
    {
        _materials = new MtlReader(files, _model);
        _object = Path.GetFileNameWithoutExtension(ContentPath.FileName(path));
    }

    public static ModelData Read(IFileReader files, string path)
    {
        var reader = new ObjReader(files, path);
        foreach (var line in WavefrontLine.Split(files.ReadText(path), path))
        {
            reader.Apply(line);
        }

        if (reader._objects.Count == 0)
        {
            throw new ContentException(path, "the OBJ model has no faces; export it with curves made into meshes");
        }

        return reader.Build(path);
    }

    private static int SmoothingOf(string text)
    {
        if (int.TryParse(text, CultureInfo.InvariantCulture, out int group))
        {
            return group;
        }

        return text.Equals("on", StringComparison.OrdinalIgnoreCase) ? 1 : 0;
    }

    /// <summary>Reads one part of a corner, as an index into a list that has this many items so far.</summary>
    private static int Index(WavefrontLine line, string[] parts, int which, int count)
    {
        if (which > 0 && (which >= parts.Length || parts[which] is "" or "0"))
        {
            return -1;
        }

        if (!int.TryParse(parts[which], CultureInfo.InvariantCulture, out int number))
        {
            throw line.Fault(
                $"'{string.Join('/', parts)}' is not a corner; write vertex, vertex/uv or vertex/uv/normal");
        }

        int index = number < 0 ? count + number : number - 1;
        return index >= 0
            ? index
            : throw line.Fault($"there is no vertex {number}; they count up from 1, or back from -1");
    }

    private void Apply(WavefrontLine line)
    {
        switch (line.Keyword)
        {
            case "v":
                AddPosition(line);
                break;
            case "vt":
                float[] uv = line.Numbers(1);
                _geometry.TexCoords.Add(new Vector2(uv[0], 1 - uv.ElementAtOrDefault(1)));
                break;
            case "vn":
                var normal = new Vector3(line.Numbers(3));
                _geometry.Normals.Add(normal == Vector3.Zero ? normal : ImportMath.Direction(normal));
                break;
            case "f" or "fo" or "l" or "p":
                AddElement(line);
                break;
            case "o" when line.Rest.Length > 0:
                _object = line.Rest;
                _hasObjects = true;
                break;
            case "g" when line.Rest.Length > 0 && !_hasObjects:
                _object = line.Rest;
                break;
            case "s":
                _smoothing = SmoothingOf(line.Rest);
                break;
            case "usemtl":
                _material = line.Rest;
                break;
            case "mtllib":
                _materials.ReadLibraries(line);
                break;
        }
    }

    private void AddPosition(WavefrontLine line)
    {
        float[] numbers = line.Numbers(3);
        ContentLimits.Check(line.Location, "vertices", _geometry.Positions.Count + 1, ContentLimits.ModelVertices);
        if (numbers.Length >= 6)
        {
            var color = new Vector3(numbers.AsSpan(3));
            bool isInBytes = Vector3.GreaterThanAny(color, new Vector3(1.5f));
            color = isInBytes ? color / 255 : color;
            int uncolored = _geometry.Positions.Count - _geometry.Colors.Count;
            _geometry.Colors.AddRange(Enumerable.Repeat(Vector4.One, uncolored));
            _geometry.Colors.Add(new Vector4(color, 1));
        }

        _geometry.Positions.Add(new Vector3(numbers));
    }

    private ObjCorner ReadCorner(WavefrontLine line, string[] parts) => new(
        Index(line, parts, 0, _geometry.Positions.Count),
        Index(line, parts, 1, _geometry.TexCoords.Count),
        Index(line, parts, 2, _geometry.Normals.Count));

    private void AddElement(WavefrontLine line)
    {
        string[] words = line.Words();
        bool isFace = line.Keyword[0] == 'f';
        ContentLimits.Check(line.Location, "corners in one face", isFace ? words.Length : 0, ContentLimits.FaceCorners);
        _corners.Spend(line.Location, words.Length);
        var corners = Array.ConvertAll(words, word => ReadCorner(line, word.Split('/')));
        var topology = corners.Length switch
        {
            0 => throw line.Fault($"'{line.Keyword}' names no vertices"),
            >= 3 when isFace => ModelTopology.Triangles,
            >= 2 when line.Keyword != "p" => ModelTopology.Lines,
            _ => ModelTopology.Points,
        };
        if (!_objects.TryGetValue(_object, out var elements))
        {
            ContentLimits.Check(line.Location, "objects", _objects.Count + 1, ContentLimits.Nodes);
            elements = [];
            _objects[_object] = elements;
        }

        elements.Add(new ObjElement(topology, corners, _material, _smoothing, line.Location.Line));
    }

    private ModelData Build(string path)
    {
        foreach (var element in _objects.Values.SelectMany(elements => elements))
        {
            _geometry.Prepare(element, path);
        }

        foreach (var (name, elements) in _objects)
        {
            var primitives = elements
                .GroupBy(element => (element.Topology, element.Material))
                .Select(group => _materials.Dress(_geometry.Build(group.Key.Topology, group), group.Key.Material));
            _model.Nodes.Add(new ModelNode(name) { Mesh = _model.Meshes.Count });
            _model.Meshes.Add(new ModelMesh(name, [.. primitives], []));
        }

        return _model;
    }
}
