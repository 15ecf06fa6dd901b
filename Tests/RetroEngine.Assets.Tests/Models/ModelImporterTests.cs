namespace RetroEngine.Assets.Tests;

public class ModelImporterTests
{
    [Theory]
    [InlineData("arm.gltf")]
    [InlineData("arm.glb")]
    public void A_gltf_keeps_its_tree_skin_morphs_and_clips(string name)
    {
        var model = ModelImporter.Import(ModelSamples.All, name);
        Assert.Equal([("Root", -1), ("Bone", 0), ("Skin", 0)], model.Nodes.Select(node => (node.Name, node.Parent)));
        Assert.Equal((new Vector3(1, 2, 3), new Vector3(2)), (model.Nodes[1].Translation, model.Nodes[1].Scale));
        Assert.Equal(MathF.Sqrt(0.5f), model.Nodes[1].Rotation.Z, 1e-6);
        Assert.Equal([0, 1], model.Skins[0].Joints);
        Assert.Equal([0.25f], model.Nodes[2].MorphWeights);

        var triangle = Assert.Single(model.Meshes[0].Primitives);
        Assert.Equal(Enumerable.Repeat(Vector3.UnitZ, 3), triangle.Normals);
        Assert.Equal((Vector4.Zero, Vector4.UnitX), (triangle.Joints[0], triangle.Weights[0]));
        Assert.Equal([default, default, new Vector3(0, 0, 5)], triangle.Morphs[0].Positions);

        var channel = Assert.Single(model.Clips[0].Channels);
        Assert.Equal(
            (2, ModelProperty.MorphWeights, ModelInterpolation.Step, 2f),
            (channel.Node, channel.Property, channel.Interpolation, model.Clips[0].Seconds));
    }

    [Fact]
    public void A_gltf_material_comes_in_srgb_with_its_sampler()
    {
        var model = ModelImporter.Import(ModelSamples.All, "arm.gltf");
        Assert.Equal(0.5, model.Materials[0].Color.X, 1e-4);
        Assert.Equal(new ModelTexture(0, ModelWrap.Clamp, ModelWrap.Repeat, Nearest: true), model.Materials[0].Texture);
        Assert.Equal("art/red brick.png", model.Images[0].Path);
    }

    [Theory]
    [InlineData("\"children\": [1, 0]", "\"children\": [1, 2]",
        "arm.gltf:6:5: node 2 has two parents or is its own ancestor")]
    [InlineData("\"count\": 2,", "\"count\": 2000000000,", "too many items in one accessor")]
    [InlineData("\"joints\": [2, 1]", "\"joints\": [2]", "a joint that its skin does not have")]
    [InlineData("arm.bin", "leg.bin", "cannot read 'leg.bin'")]
    [InlineData("\"scene\": 0", "\"extensionsRequired\": [\"KHR_draco_mesh_compression\"]", "without compression")]
    public void A_bad_gltf_says_why(string from, string to, string cause)
    {
        var files = ArmWith(from, to);
        Assert.Contains(cause, Refusal.Cheaply(() => ModelImporter.Import(files, "arm.gltf")));
    }

    [Theory]
    [InlineData("\"scene\": 0", "\"cameras\": [], \"scene\": 0")]
    [InlineData("\"name\": \"Bone\"", "\"children\": []")]
    [InlineData("\"count\": 2,", "\"count\": 2.0,")]
    [InlineData("\"name\": \"Bone\"", "\"extensions\": {\"ACME_undeclared\": {\"size\": 1}}")]
    [InlineData("\"alphaMode\": \"MASK\"", "\"extensions\": {\"KHR_materials_unlit\": {}}")]
    public void A_gltf_that_viewers_accept_is_read(string from, string to) =>
        Assert.Equal(3, ModelImporter.Import(ArmWith(from, to), "arm.gltf").Nodes.Count);

    [Fact]
    public void A_gltf_may_have_quantized_positions()
    {
        var files = ArmWith(
            """{"bufferView": 0, "componentType": 5126,""",
            """{"bufferView": 0, "byteOffset": 36, "componentType": 5121,""");
        var triangle = ModelImporter.Import(files, "arm.gltf").Meshes[0].Primitives[0];
        Assert.Equal([new Vector3(0, 9, 0), new Vector3(0, 0, 1), new Vector3(0, 0, 1)], triangle.Positions);
    }

    [Theory]
    [InlineData("arm.bin", "arm.bin")]
    [InlineData("art/red%20brick.png", "art/red brick.png")]
    public void A_gltf_may_hold_its_data_under_any_media_type(string uri, string file)
    {
        var files = ArmWith(uri, $"data:application/binary;base64,{Convert.ToBase64String(ModelSamples.All[file])}");
        files.Remove(file);
        Assert.Equal(ImageSamples.Colors, ModelImporter.Import(files, "arm.gltf").Images[0].Image.Colors.ToArray());
    }

    [Fact]
    public void A_gltf_whose_texture_is_only_webp_loads_with_a_warning()
    {
        var files = ArmWith("\"source\": 0", """ "extensions": {"EXT_texture_webp": {"source": 1}}""");
        var model = ModelImporter.Import(files, "arm.gltf");
        Assert.Null(model.Materials[0].Texture);
        Assert.Contains("export textures as PNG or JPEG", Assert.Single(model.Warnings).Message);
    }

    [Fact]
    public void A_gltf_scene_may_list_a_child_before_its_parent()
    {
        var model = ModelImporter.Import(ArmWith("\"nodes\": [2]", "\"nodes\": [0, 2]"), "arm.gltf");
        Assert.Equal([("Root", -1), ("Bone", 0), ("Skin", 0)], model.Nodes.Select(node => (node.Name, node.Parent)));
    }

    [Theory]
    [InlineData("0 0 0")]
    [InlineData("-1.#IND00 1.#QNAN0 1.#INF00 # from an old compiler")]
    [InlineData("nan -nan(ind) -inf")]
    public void An_obj_normal_without_a_direction_gives_way_to_that_of_its_face(string normal)
    {
        var triangle = Triangle($"vn {normal}\nf 1//1 2//1 3//1").Meshes[0].Primitives[0];
        Assert.Equal(Enumerable.Repeat(Vector3.UnitZ, 3), triangle.Normals);
    }

    [Fact]
    public void An_obj_keeps_a_last_line_that_ends_in_a_backslash() =>
        Assert.Equal([0, 1, 2], Triangle("f 1 2 \\\n3 \\\n").Meshes[0].Primitives[0].Indices);

    [Fact]
    public void An_mtl_scales_and_moves_its_texture()
    {
        var model = Triangle("vt 0.25 0.25\nf 1/1 2/1 3/1", "map_Kd -o 0.5 -0.25 0 -s 2 4 1 art/red brick.png");
        Assert.Equal(new Vector2(1, 1 - 0.75f), model.Meshes[0].Primitives[0].TexCoords[0]);
        Assert.Single(model.Images);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0.5)]
    public void An_mtl_has_a_highlight_only_if_its_lighting_model_does(int lighting, float specular) =>
        Assert.Equal(specular, Triangle("f 1 2 3", $"illum {lighting}\nKs 0.5 0.5 0.5").Materials[0].Specular.X);

    [Fact]
    public void A_concave_face_is_covered_exactly_once()
    {
        var wall = ModelImporter.Import(ModelSamples.All, "wall.obj").Meshes[0].Primitives[0];
        float[] areas = [.. wall.Indices.Chunk(3)
            .Select(face => ImportMath.AreaNormal([.. face.Select(i => wall.Positions[i])]).Z / 2)];
        Assert.Equal((4, 3f), (areas.Length, areas.Sum()));
        Assert.All(areas, area => Assert.True(area >= 0));
        Assert.All(wall.Normals, normal => Assert.Equal(Vector3.UnitZ, normal));
        Assert.Equal(new Vector2(0.25f, 0.75f), wall.TexCoords[0]);
        Assert.Contains(new Vector4(1, 0, 0, 1), wall.Colors);
    }

    [Fact]
    public void An_obj_finds_a_backslashed_texture_and_only_warns_of_a_missing_one()
    {
        var model = ModelImporter.Import(ModelSamples.All, "wall.obj");
        Assert.Equal(
            (new Vector4(1, 1, 1, 0.5f), ModelAlpha.Blend), (model.Materials[0].Color, model.Materials[0].Alpha));
        Assert.Equal(new ModelTexture(0, ModelWrap.Clamp, ModelWrap.Clamp), model.Materials[0].Texture);
        Assert.Equal(
            "wall.mtl:6:1: warning: the texture 'gone.png' is missing", Assert.Single(model.Warnings).ToString());
        Assert.Equal([0, 1, 1, 2], model.Meshes[1].Primitives[0].Indices);
    }

    [Theory]
    [InlineData("s off", 6)]
    [InlineData("s 1", 4)]
    public void Faces_share_normals_only_within_a_smoothing_group(string smoothing, int vertices)
    {
        var files = new TestFiles
        {
            { "a.obj", $"v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n{smoothing}\nf 1 2 3\nf 1 4 2\n" },
        };
        Assert.Equal(vertices, ModelImporter.Import(files, "a.obj").Meshes[0].Primitives[0].Positions.Length);
    }

    [Theory]
    [InlineData(
        "v 0 0 0\nv 0,5 1 0", "a.obj:2:1: 'v' needs a number, not '0,5'; write a decimal point, not a decimal comma")]
    [InlineData("v 0 0 0\nf 1 1 2", "a.obj:2:1: there is no vertex 2; the file has 1")]
    public void A_bad_obj_names_its_line(string text, string message) =>
        Assert.Equal(message, Refusal.Of(() => ModelImporter.Import(new TestFiles { { "a.obj", text } }, "a.obj")));

    private static TestFiles ArmWith(string from, string to)
    {
        var files = ModelSamples.All;
        string text = files.ReadText("arm.gltf").Replace(from, to, StringComparison.Ordinal);
        files.Remove("arm.gltf");
        files.Add("arm.gltf", text);
        return files;
    }

    /// <summary>An OBJ with three vertices that face +z, and one material.</summary>
    private static ModelData Triangle(string statements, string material = "")
    {
        var files = ModelSamples.All;
        files.Add("a.mtl", $"newmtl Only\n{material}");
        files.Add("a.obj", $"mtllib a.mtl\nusemtl Only\nv 0 0 0\nv 1 0 0\nv 0 1 0\n{statements}");
        return ModelImporter.Import(files, "a.obj");
    }
}
