namespace RetroEngine.Editor.Tests;

using Avalonia;
using Avalonia.Headless;
using Avalonia.Input;

public sealed class ViewportTests
{
    private const string Statue = "[[node]]\npath = \"Statue\"\ninstance = \"statue.scene.toml\"\n";

    [Fact]
    public Task The_3D_viewport_selects_turns_scales_and_gets_about() =>
        HeadlessEditor.Use(new TestProject(Statue), user =>
        {
            var viewport = (Viewport3D)user.Viewport;
            Point Grip(Handle3D handle, int index) => user.InViewport(viewport.Gizmo!.Outline(handle)[index]);
            Point At(float x, float y, float z) => user.InViewport(viewport.View.ToScreen(new Vector3(x, y, z))!.Value);
            user.Click(At(0, 1.3f, 0));
            Assert.Equal(["Statue"], user.Scene.Selection);

            user.Press("E", "NumPad7");
            var ring = new Handle3D(HandleKind.Ring, 1);
            user.Drag(Grip(ring, 0), Grip(ring, 16), RawInputModifiers.Control);
            Assert.Equal(Statue + "Transform3D = { rotation = [0, 90, 0] }\n", user.Text);

            user.Press("Ctrl+Z", "R");
            var knob = Grip(new Handle3D(HandleKind.Knob), 1);
            user.Drag(knob, knob + new Point(90, 0));
            Assert.Equal(Statue + "Transform3D = { scale = [2, 1, 1] }\n", user.Text);

            user.Press("Ctrl+Z", "W");
            user.Drag(Grip(new Handle3D(HandleKind.Arrow), 1), At(3, 0, 0), midway: () =>
            {
                Assert.NotEqual(0, user.Scene.Stage.Live("Statue")!.Value.GlobalPosition3D.X);
                user.Press("Escape");
            });
            Assert.Equal((Statue, Vector3.Zero), (user.Text, user.Scene.Stage.Live("Statue")!.Value.GlobalPosition3D));

            var before = viewport.Orbit with { };
            user.Drag(At(0, 0, 0), At(0, 0, 0) + new Point(100, -100), button: MouseButton.Middle);
            var orbit = viewport.Orbit;
            Assert.Equal(
                before with { Yaw = -30, Pitch = -60, IsOrthographic = false },
                orbit with { Yaw = MathF.Round(orbit.Yaw), Pitch = MathF.Round(orbit.Pitch) });
            user.Drag(At(0, 0, 0), At(1, 0, 0), RawInputModifiers.Shift, MouseButton.Middle);
            user.Window.MouseWheel(At(0, 0, 0), new Vector(0, 2));
            Assert.True(viewport.Orbit.Distance < before.Distance && viewport.Orbit.Target != before.Target);
            user.Press("F");
            Assert.Equal(before.Target, viewport.Orbit.Target);

            var compass = user.InViewport(new Vector2((float)viewport.Bounds.Width - 48, 48));
            user.Drag(compass, compass - new Point(100, 0));
            Assert.Equal(0, orbit.Yaw, 0.01);

            // Seen from above, the top of the head is under the pointer. What is dropped there stands on it.
            user.Press("NumPad7");
            user.Drag(user.Row("Files", "statue.scene.toml"), At(0, 0, 0));
            Assert.Equal(2, user.Scene.Stage.Live("Statue2")!.Value.GlobalPosition3D.Y, 0.02);
            user.Press("Ctrl+Z");
            Assert.Equal(Statue, user.Text);
        });

    [Fact]
    public Task Flying_moves_the_eye_and_a_camera_can_be_put_there() =>
        HeadlessEditor.Use(new TestProject("[[node]]\npath = \"Eye\"\nCamera3D = {}\n"), async user =>
        {
            var orbit = ((Viewport3D)user.Viewport).Orbit;
            var corner = user.InViewport(new Vector2(20, 60));
            var start = orbit.Eye;
            user.Drag(corner, user.InViewport(new Vector2(400, 400)));
            Assert.Equal(["Eye"], user.Scene.Selection);
            user.Window.MouseDown(corner, MouseButton.Right);
            user.Window.KeyPress(Key.E, default, PhysicalKey.E, null);
            await user.Until(() => orbit.Eye.Y > start.Y);
            // A reload ends the flight, which would otherwise go on after the button is released.
            user.Scene.Document.Edit("Reload", user.Text + "# outside\n");
            user.Window.MouseUp(corner, MouseButton.Right);
            var landed = orbit.Eye;
            await Task.Delay(50);
            Assert.Equal(landed, orbit.Eye);
            Assert.Equal(GizmoTool.Select, user.Bench.ViewCommands.Settings.Tool);
            user.Press("Ctrl+Alt+M");
            Assert.InRange(Vector3.Distance(orbit.Eye, user.Scene.Stage.Live("Eye")!.Value.GlobalPosition3D), 0, 0.01);
        });

    [Fact]
    public Task The_camera_view_has_the_pixels_of_the_game() =>
        HeadlessEditor.Use(
            new TestProject(
                Statue + "[[node]]\npath = \"Eye\"\nCamera3D = {}\nTransform3D.position = [1, 1, 4]\n").With(project =>
                project.Write("project.toml", project.Read("project.toml") + "display.look = \"gameboy\"\n")),
            user =>
            {
                user.Press("Ctrl+P");
                using var game = new App(new AppOptions { Content = new FolderSource(user.Project.Root) });
                game.Draw();
                Assert.Equal(game.Screen.Pixels, user.Scene.App.Screen.Pixels);
            });

    [Fact]
    public Task Sprites_are_dropped_and_dragged_and_tiles_are_painted() =>
        HeadlessEditor.Use(
            new TestProject("[[node]]\npath = \"Map\"\nTileMap = { tileset = \"tiles.png\" }\n").With(project =>
                project.WriteImage("tiles.png", 32, 16)),
            user =>
            {
                Point At(float x, float y) =>
                    user.InViewport(((Viewport2D)user.Viewport).View.ToScreen(new Vector2(x, y)));
                Point Cell(int x, int y) => At((x * 16) + 8, (y * 16) + 8);
                string Cells() => user.Scene.ValueOf("Map", "TileMap", "cells")!.AsText();
                user.Drag(user.Row("Files", "tiles.png"), At(100, 100));
                user.Drag(At(110, 104), At(130, 114));
                user.Press("Right");
                Assert.EndsWith(
                    "Transform2D = { position = [121, 110] }\nSprite2D = { texture = \"tiles.png\" }\n",
                    user.Text,
                    StringComparison.Ordinal);

                user.Press("E");
                user.Drag(At(121, 110) + new Point(64, 0), At(121, 110) + new Point(0, 64));
                user.Press("R");
                user.Drag(At(121, 110) + new Point(0, 64), At(121, 110) + new Point(0, 128));
                Assert.Contains("rotation = 90, scale = [2, 1] }", user.Text, StringComparison.Ordinal);

                user.Select("Map");
                user.Press("E");
                Assert.Equal(TileTool.Erase, user.Bench.Brush.Tool);
                user.Press("D");
                user.Drag(Cell(0, 0), Cell(3, 0));
                user.Press("R");
                var palette = user.Find<TilePalette>("Tile palette");
                user.Click(user.At(palette, palette.BoundsAt(1).Center));
                user.Drag(Cell(0, 1), Cell(1, 2));
                Assert.Equal(" 1  1  1  1\n 2  2\n 2  2\n", Cells());
                user.Press("S", "P");
                user.Click(Cell(0, 0));
                user.Press("B", "C");
                user.Click(Cell(3, 2));
                user.Press("E");
                user.Click(Cell(1, 1));
                Assert.Equal(" 1  1  1  1\n 2  . 1h 1h\n 2  2 1h 1h\n", Cells());
                user.Press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z");
                Assert.Equal(
                    (" 1  1  1  1\n", default(Tile)),
                    (Cells(), user.Scene.Stage.Live("Map")!.Value.Tiles[0, 1]));
            });

    [Fact]
    public Task A_drag_in_a_large_scene_parses_nothing_and_an_idle_editor_draws_nothing() =>
        HeadlessEditor.Use(
            new TestProject(
                string.Concat(
                    Enumerable
                        .Range(0, 10_000)
                        .Select(index => $"[[node]]\npath = \"N{index}\"\nTransform3D.position = [{index}, 0, 0]\n"))),
            user =>
            {
                user.Select("N0");
                var text = user.Scene.Text;
                var arrow = ((Viewport3D)user.Viewport).Gizmo!.Outline(new Handle3D(HandleKind.Arrow, 1));
                user.Drag(user.InViewport(arrow[1]), user.InViewport(arrow[1]) - new Point(0, 30), midway: () =>
                    Assert.Same(text, user.Scene.Text));
                Assert.Equal(["N0"], user.Scene.Text.Entries.Except(text.Entries).Select(entry => entry.Path));
                int frames = user.Viewport.Frames;
                user.Settle();
                Assert.Equal(frames, user.Viewport.Frames);
            });
}
