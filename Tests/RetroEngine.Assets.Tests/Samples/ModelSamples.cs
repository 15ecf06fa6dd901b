namespace RetroEngine.Assets.Tests;

internal static class ModelSamples
{
    public static TestFiles All => new()
    {
        { "art/red brick.png", ImageSamples.Picture().ToPng() },
        { "arm.bin", Buffer },
        { "arm.gltf", Gltf("\"uri\": \"arm.bin\",") },
        { "arm.glb", Glb(Gltf("")) },
        {
            "wall.mtl", """
            newmtl Brick
            Kd 0 0 0
            d 0.5
            map_Kd -s 1 1 1 -clamp on .\art\red brick.png
            newmtl Lost
            map_Kd gone.png
            """
        },
        {
            "wall.obj", """
            mtllib wall.mtl
            o Wall
            v 2 1 0
            v 1 1 0
            v 1 2 0
            v 0 2 0
            v 0 0 0
            v 2 0 0 1 0 0
            vt 0.25 0.25
            usemtl Brick
            f -6/1 -5/1 -4/1 \
              -3/1 -2/1 -1/1 # an L
            o Rope
            l 1 2 3
            """
        },
    };

    private static byte[] Buffer => new Bytes()
        .Floats(0, 0, 0, 1, 0, 0, 0, 1, 0)
        .U8(0, 9, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0)
        .Floats(2, 0, 0, 0, 0.5f, 0.5f, 0, 0, 1, 0, 0, 0)
        .Floats(0, 2)
        .U32(2).Floats(0, 0, 5);

    /// <summary>A skinned triangle without normals, with a sparse morph that an animation drives.</summary>
    public static string Gltf(string uri) => $$$$"""
        {
          "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [2]}],
          "nodes": [
            {"name": "Skin", "mesh": 0, "skin": 0},
            {"name": "Bone", "matrix": [0,2,0,0, -2,0,0,0, 0,0,2,0, 1,2,3,1]},
            {"name": "Root", "children": [1, 0]}
          ],
          "skins": [{"joints": [2, 1]}],
          "meshes": [{"weights": [0.25], "extras": {"targetNames": ["Bulge"]}, "primitives": [
            {"attributes": {"POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2}, "targets": [{"POSITION": 4}], "material": 0}
          ]}],
          "materials": [{"alphaMode": "MASK",
            "pbrMetallicRoughness": {"baseColorFactor": [0.214041, 0, 1, 1], "baseColorTexture": {"index": 0}}}],
          "textures": [{"source": 0, "sampler": 0}], "samplers": [{"magFilter": 9728, "wrapS": 33071}],
          "images": [{"uri": "art/red%20brick.png"}, {"uri": "data:image/webp;base64,UklGRg=="}],
          "animations": [{"name": "Flex", "samplers": [{"input": 3, "output": 3, "interpolation": "STEP"}],
            "channels": [{"sampler": 0, "target": {"node": 0, "path": "weights"}}]}],
          "accessors": [
            {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
            {"bufferView": 0, "byteOffset": 36, "componentType": 5121, "count": 3, "type": "VEC4"},
            {"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 3, "type": "VEC4"},
            {"bufferView": 0, "byteOffset": 96, "componentType": 5126, "count": 2, "type": "SCALAR"},
            {"componentType": 5126, "count": 3, "type": "VEC3", "sparse": {"count": 1,
              "indices": {"bufferView": 0, "byteOffset": 104, "componentType": 5125},
              "values": {"bufferView": 0, "byteOffset": 108}}}
          ],
          "bufferViews": [{"buffer": 0, "byteLength": 120}], "buffers": [{ {{{{uri}}}} "byteLength": 120}]
        }
        """;

    private static byte[] Glb(string json)
    {
        json = json.PadRight((json.Length + 3) / 4 * 4);
        return new Bytes().Text("glTF").U32(2, 28 + json.Length + Buffer.Length, json.Length).Text("JSON").Text(json)
            .U32(Buffer.Length).Text("BIN\0").Raw(Buffer);
    }
}
