@import eu.sdep.console.page.Visit
@import eu.sdep.console.webhook.WebhookPages
@param Visit v
@param WebhookPages.Detail page
!{var webhook = page.webhook();}
!{var path = "/webhooks/" + webhook.id();}
@template.part.layout(v, v.t("webhook"), content = @`
  @template.part.problems(v, page.form())
  @if(webhook.secret() != null)
    <p class="notice good">${v.t("webhook.secret")}<br><code>${webhook.secret()}</code></p>
  @endif
  <dl class="facts">
    @template.part.fact(v, "field.url", webhook.url())
    @template.part.fact(v, "field.status", WebhookPages.state(v, webhook))
    @template.part.fact(v, "successRate", WebhookPages.successRate(webhook))
    @template.part.fact(v, "webhook.position", webhook.position())
  </dl>
  <div class="actions">
    @template.part.action(v, path + "/test", "webhook.test", "")
    @template.part.action(v, path + "/delete", "webhook.delete")
  </div>
  <h2>${v.t("deliveries")}</h2>
  @if(page.deliveries().items().isEmpty())
    <p class="empty">${v.t("deliveries.empty")}</p>
  @else
    @template.part.table(v, v.t("deliveries"), "time position outcome milliseconds#", rows = @`
      @for(var delivery : page.deliveries().items())
        <tr>
          <th scope="row" class="whole">${v.language().time(delivery.attemptedAt())}</th>
          <td>${delivery.position() == null ? v.t("testCall") : delivery.position().toString()}</td>
          <td>${v.t("outcome." + delivery.outcome())} <span class="soft">${delivery.status()}</span></td>
          <td class="number">${v.n(delivery.durationMs())}</td>
        </tr>
      @endfor
    `)
  @endif
  @template.part.next(v, page.deliveries().next())
  <h2>${v.t("settings")}</h2>
  <form class="narrow" method="post" action="${Visit.link(path)}" novalidate>
    @template.webhook.fields(v, page.form())
    @template.part.field(v = v, form = page.form(), name = "after", type = "count", hint = "redeliver")
    <label class="tick"><input type="checkbox" name="paused" checked="${page.form().filledIn("paused") != null}"> ${v.t("webhook.paused")}</label>
    <button>${v.t("save")}</button>
  </form>
`)
