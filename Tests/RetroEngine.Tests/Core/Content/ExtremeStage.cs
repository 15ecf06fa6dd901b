namespace RetroEngine.Tests;

/// <summary>A small scene in which most components are at work, for <see cref="ExtremePatch"/> to change.</summary>
internal static class ExtremeStage
{
    private const string Bob =
        "{ name = 'a', loop_mode = 'repeat', events = [{ time = 0.02, signal = 'x' }], tracks = [{ field = "
        + "'Transform3D.position.x', keys = [{ time = 0, value = 0 }, { time = 0.05, value = 1 }] }] }";

    private const string Tiles = "tileset = 'a.png', tile_size = [8, 8], solid = '*', cells = '1 2 3 4 1 2'";
    private const string Picture = "texture = 'a.png'";
    private const string Beep = "{ file = 'a.sfx.toml', loop = true }";

    public static readonly (string Path, string[] Components)[] Nodes =
    [
        ("World", ["Environment = {}", "Fog = {}", "Sky = {}", "PhysicsSettings = {}", "Timer = { loop = true }"]),
        ("Eye", ["Transform3D = { position = [0, 1, 5] }", "Camera3D = {}", "Lens = {}", "SoundListener = {}"]),
        ("Spy", ["Transform3D = { position = [0, 1, 4] }", "Camera3D = {}", "RenderTarget = { size = [16, 16] }"]),
        ("Lamp", ["Transform3D = { position = [1, 4, 0] }", "Light3D = { shadows = true }", $"Sound3D = {Beep}"]),
        ("Floor", ["Transform3D = {}", "Mesh3D = { shape = 'plane', size = [9, 0, 9] }", $"Material = {{ {Picture} }}",
            "Mirror = {}", "ShadowPlane = {}", "StaticBody3D = {}"]),
        ("Crate", ["Transform3D = { position = [0, 0.5, 0] }", "Mesh3D = {}", "RigidBody3D = {}", "Halo = {}",
            "Material = { render_target = '../Spy' }", "CollisionShape3D = { shape = 'box' }"]),
        ("Ball", ["Transform3D = { position = [0.2, 1.4, 0] }", "Mesh3D = { shape = 'sphere' }", "RigidBody3D = {}",
            $"Material = {{ {Picture} }}", "CrossSection = {}", "Appearance = {}"]),
        ("Rock", ["Transform3D = { position = [-2, 0.5, 0] }", "Mesh3D = {}", "StaticBody3D = {}",
            $"AnimationPlayer = {{ clip = 'a', clips = [{Bob}] }}"]),
        ("Rock/Hole", ["Transform3D = {}", "Mesh3D = { shape = 'sphere' }", "Csg = {}"]),
        ("Hero", ["Transform3D = { position = [1, 0.5, 0] }", "CharacterBody3D = { gravity = 9 }",
            "CollisionShape3D = { shape = 'box' }", "NavigationAgent3D = { target = '../Rock' }", "RayCast3D = {}"]),
        ("Zone", ["Transform3D = {}", "Area3D = {}", "CollisionShape3D = { shape = 'box' }", "Particles3D = {}"]),
        ("Grid", ["Transform3D = {}", "NavigationGrid3D = { size = [6, 6] }"]),
        ("Rail", ["Transform3D = {}", "Path3D = { points = [[0, 0, 0], [1, 0, 0], [1, 1, 0]] }"]),
        ("Rail/Cart", ["PathFollow3D = { speed = 1 }", "Mesh3D = {}", "StaticBody3D = {}"]),
        ("View", ["Transform2D = {}", "Camera2D = { follow = '../Man' }", $"Sound2D = {Beep}", $"Sound = {Beep}"]),
        ("Hills", ["Transform2D = {}", "Parallax2D = { repeat_size = [16, 16] }", $"Sprite2D = {{ {Picture} }}"]),
        ("Ground", ["Transform2D = { position = [-24, 8] }", $"TileMap = {{ {Tiles} }}", "StaticBody2D = {}",
            "CanvasItem = { y_sort = true }"]),
        ("Man", ["Transform2D = {}", "CharacterBody2D = { gravity = 900 }", "CollisionShape2D = {}", "RayCast2D = {}",
            $"Sprite2D = {{ {Picture}, hframes = 2 }}", "NavigationAgent2D = { target = '../Box' }",
            "AnimatedSprite2D = { clip = 'a', clips = [{ name = 'a', frames = [0, 1] }] }"]),
        ("Box", ["Transform2D = { position = [14, 0] }", "RigidBody2D = {}", "CollisionShape2D = {}", "Shape2D = {}",
            "Label2D = { text = 'a b {value}' }", $"NinePatch2D = {{ {Picture} }}"]),
        ("Trap", ["Transform2D = {}", "Area2D = {}", "CollisionShape2D = {}", "Particles2D = {}", "Canvas2D = {}",
            "NavigationGrid2D = { size = [6, 6] }", "Music = { file = 'a.sfx.toml' }"]),
        ("Road", ["Transform2D = {}", "Path2D = { points = [[0, 0], [9, 0], [9, 9]] }", "CanvasLayer = {}"]),
        ("Road/Car", ["PathFollow2D = { speed = 1 }", "Shape2D = { shape = 'circle' }"]),
        ("Menu", ["Control = {}", "Menu = { title = 'a' }"]),
        ("Menu/Row", ["Control = {}", "HBoxContainer = {}", $"NinePatchRect = {{ {Picture} }}"]),
        ("Menu/Row/Dial", ["Control = {}", "Slider = { text = 'a' }"]),
        ("Menu/Row/Pick", ["Control = {}", "OptionButton = { items = ['a', 'b'] }"]),
        ("Menu/List", ["Control = {}", "ItemList = { items = ['a', 'b'] }"]),
        ("Hud", ["Control = {}", "GridContainer = {}", "Panel = {}"]),
        ("Hud/Text", ["Control = {}", "Label = { text = 'a b {value:0.0}', wrap = true }", "ProgressBar = {}"]),
        ("Hud/Icon", ["Control = {}", $"TextureRect = {{ {Picture} }}", "LineEdit = {}"]),
    ];

    public static TestGame Create(string patch)
    {
        var nodes = Nodes.Select(node => $"[[node]]\npath = '{node.Path}'\n{string.Join('\n', node.Components)}\n");
        byte[] pixels = [.. Enumerable.Range(0, 16 * 16 * 4).Select(i => (byte)(i * 7))];
        return new TestGame(string.Concat(nodes), new AppOptions { Threads = 1, Size = new Vector2I(64, 48) })
            .With("main.patch.toml", patch)
            .With("a.png", new Image(16, 16, pixels).ToPng())
            .With("a.sfx.toml", "sustain = 0.01\ndecay = 0.01");
    }

    /// <summary>Plays a few frames, with keys pressed so that the controls act.</summary>
    public static void Play(TestGame game)
    {
        foreach (var key in (Key[])[Key.Right, Key.Down, Key.Left, Key.Tab, Key.Enter, Key.Up])
        {
            game.Start().App.Input.Send(InputEvent.KeyDown(key));
            game.App.Input.Send(InputEvent.KeyUp(key));
            game.Tick(2).App.Draw(0.5f);
        }
    }
}
