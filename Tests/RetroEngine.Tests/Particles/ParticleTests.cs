namespace RetroEngine.Tests;

public class ParticleTests
{
    [Fact]
    public void A_stream_stays_within_its_amount_and_its_cone_and_allocates_nothing()
    {
        using var game = new TestGame(
            "[[node]]\npath = 'A'\nParticles3D = { amount = 50, spread = 30, prewarm = true }\nTransform3D = { rotation = [0, 0, -90] }");
        var live = game.Tick()["A"].Get<Particles3D>().Cloud!.Live.ToArray();
        Assert.InRange(live.Length, 35, 50);
        Assert.All(live, particle => Assert.InRange(Vector3.Normalize(particle.Velocity).X, 0.865, 1));
        Assert.Equal(0, Allocations.Of(() => game.Tick()));
    }

    [Fact]
    public void A_burst_leaves_at_once_and_a_connection_can_free_it_afterwards()
    {
        using var game = new TestGame("""
            [[node]]
            path = "A"
            Particles2D = { burst = true, amount = 9, lifetime = 0.5, spread = 180 }
            Connections = { signals = [{ signal = "particles_finished", method = "queue_free" }] }
            """);
        var node = game.Tick(10)["A"];
        Assert.Equal((9, false), (node.Get<Particles2D>().Cloud!.Live.Length, node.Get<Particles2D>().Emitting));
        game.Tick(21);
        Assert.False(node.IsAlive);
    }

    [Fact]
    public void Particles_leave_the_game_s_random_numbers_alone()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nParticles2D = {}");
        Assert.Equal(0, game.Tick(30).App.Random.State);
    }
}
