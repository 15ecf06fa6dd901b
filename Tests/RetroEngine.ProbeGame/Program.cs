using RetroEngine;

return GamePlayer.Run(args[1..], args[0], game => game.AddSystem(Phase.Update, Update));

static void Update(App app)
{
    var input = app.Input;
    ref var hero = ref app.Tree.Scene["Hero"].Get<Transform3D>();
    hero.Position.X += input.Axis("ui_left", "ui_right") * app.Random.NextFloat(0.01f, 0.02f);
    hero.Rotation.Y += app.Random.NextFloat(1, 5);

    Say(app.Time.Ticks == 2, "ready");
    Say(input.JustPressed("ui_right"), "right");
    Say(input.JustReleased("ui_right"), "stopped");
    Say(input.JustPressed("type"), "typing");
    input.WantsText |= input.JustPressed("type");
    if (!input.Text.IsEmpty)
    {
        Console.WriteLine($"text {input.Text}");
    }

    if (input.MouseJustPressed(MouseButton.Left))
    {
        Console.WriteLine($"click {(int)input.MousePosition.X} {(int)input.MousePosition.Y}");
    }

    if (input.JustPressed("smooth"))
    {
        app.Window.Scaling = Scaling.Smooth;
    }

    if (app.Tree.Find("Autosave") is not null)
    {
        var save = app.Saves.Load("auto") ?? new SaveData();
        save.Set("count", save.Get("count", 0) + 1);
        save.Set("bulk", new string('x', 100_000));
        Say(app.Saves.Save("auto", save), $"saved {save.Get("count", 0)}");
    }

    if (input.JustPressed("ui_cancel"))
    {
        app.Quit();
    }
}

static void Say(bool when, string line)
{
    if (when)
    {
        Console.WriteLine(line);
    }
}
