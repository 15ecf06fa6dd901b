namespace RetroEngine.Editor.Tests;

/// <summary>One scene, in each way that TOML can spell it.</summary>
internal static class Spellings
{
    public const string Usual = """
        # A courtyard.
        format = 1

        # The sun.
        [[node]]
        path = "Lamp"   # keep me
        Transform3D = { position = [-3, 6.50, 1] } # and me
        Mystery = { level = 3 }

        [[node]]
        path = "Lamp/Bulb"
        Timer = {}
        Connections = { signals = [{ signal = "timeout", to = "../../Statue", method = "hide" }] }

        [[node]]
        path = "Statue"
        instance = "statue.scene.toml"

        [[node]]
        path = "Statue/Head"
        Material = { color = "#e04020", sparkle = 1, texture = "missing.png" }
        # The end.
        """;

    public const string Headers = """
        format=1
        [[node]]
          path='Lamp'
          [node.Transform3D]
            position = [
              -3,   # left
              6.50,
              1,
            ]
          [node.Mystery]
            level = 3
        [[ node ]]
          "path"='Lamp/Bulb'
          [node.Timer]
          [[node.Connections.signals]]
            signal = 'timeout'
            to = '../../Statue' # over there
            method = '''hide'''
        [[node]]
          path='Statue'
          instance='statue.scene.toml'
        [[node]]
          path='Statue/Head'
          [node.Material]
            color='#e04020'
            sparkle=1
            texture='missing.png'

        """;

    public const string Dotted = """
        [[node]]
        path = "Lamp"
        transform3d.Position = [-3, 6.50, 1]
        Mystery.level = 3

        [[node]]
        path = "Lamp/Bulb"
        Timer = { }
        Connections.signals = [
          { signal = "timeout", to = "../../Statue", method = "hide" }, # [[node]]
        ]

        [[node]]
        instance = "statue.scene.toml"
        path = "Statue"

        [[node]]
        path = "Statue/Head"
        Material.color = "#e04020"
        Material . "sparkle" = True
        Material.texture = "missing.png"
        """;

    public const string Inline = """
        node = [
          # The sun.
          { path = "Lamp", Transform3D.position = [-3, 6.50, 1], Mystery = { level = 3 } }, # keep me
          { path = "Lamp/Bulb", Timer = {}, Connections = { signals = [
            { signal = "timeout", to = "../../Statue", method = "hide" }] } },
          {
            path = "Statue", # one
            instance = "statue.scene.toml"
          },
          { path = "Statue/Head", Material = { color = "#e04020", sparkle = 1, texture = "missing.png" } } # last
        ]
        format = 1

        """;

    public static string Named(string name) =>
        name switch
        {
            nameof(Headers) => Headers,
            nameof(Dotted) => Dotted,
            nameof(Inline) => Inline,
            _ => Usual,
        };
}
