@import eu.sdep.console.page.Visit
@import eu.sdep.console.webhook.WebhookPages
@param Visit v
@param WebhookPages.ListView page
@template.part.layout(v, v.t("webhooks"), content = @`
  <p>${v.t("webhooks.advice")}</p>
  @template.part.problems(v, page.form())
  @if(page.webhooks().isEmpty())
    <p class="empty">${v.t("webhooks.empty")}</p>
  @else
    @template.part.table(v, v.t("webhooks"), "field.url field.status successRate#", rows = @`
      @for(var webhook : page.webhooks())
        <tr>
          <th scope="row"><a href="${Visit.link("/webhooks/" + webhook.id())}">${webhook.url()}</a></th>
          <td>${WebhookPages.state(v, webhook)}</td>
          <td class="number">${WebhookPages.successRate(webhook)}</td>
        </tr>
      @endfor
    `)
  @endif
  <h2>${v.t("webhook.add")}</h2>
  <form class="narrow" method="post" action="/console/webhooks" novalidate>
    @template.webhook.fields(v, page.form())
    <button>${v.t("webhook.add")}</button>
  </form>
`)
